<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model. docs/languages.md says how to correct it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>SigFSS</name>
<message>
<location filename="../../engine/arguments.py" />
<source>Print the result as JSON.</source>
<translation>Mostrar el resultado en JSON.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show the report in the browser.</source>
<translation>Abrir el informe en el navegador.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show no progress. Warnings are still shown.</source>
<translation>No mostrar el progreso. Los avisos se siguen mostrando.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show where an error arose.</source>
<translation>Mostrar dónde se produjo un error.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Find where on a map the time series behave differently, and test for chance.</source>
<translation>Encontrar en qué parte de un mapa las series temporales se comportan de otro modo, y comprobar si es azar.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>The options and their defaults are those of sigfss:scan in QGIS. For the analysis that the dialog recommends, add: {options}</source>
<translation>Las opciones y sus valores predeterminados son los de sigfss:scan en QGIS. Para el análisis recomendado, añada: {options}</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>find the clusters; see “sigfss scan --help”</source>
<translation>encontrar los conglomerados; vea «sigfss scan --help»</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Look for outbreaks that are going on, and add the signals to a history. The exit status is 3 for a new signal, 4 for data that are out of date, 1 for a failure, and otherwise 0.</source>
<translation>Buscar brotes en curso y añadir las señales a un historial. El código de salida es 3 si hay una señal nueva, 4 si los datos están desactualizados, 1 si falla y, si no, 0.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>run a morning's surveillance</source>
<translation>hacer la vigilancia de la mañana</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Run the past day by day, each day with only what was known then.</source>
<translation>Repetir el pasado día a día, solo con lo que se sabía cada día.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>replay the surveillance of the past</source>
<translation>repetir la vigilancia del pasado</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>mark a signal as seen</source>
<translation>marcar una señal como vista</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Run the analysis of a SaTScan parameter file, with the files that it names.</source>
<translation>Ejecutar el análisis de un archivo de parámetros de SaTScan, con los archivos que nombra.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>run a SaTScan parameter file</source>
<translation>ejecutar un archivo de parámetros de SaTScan</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Common</source>
<translation>Habituales</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Advanced</source>
<translation>Avanzadas</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>A file from the dialog's “Save settings”. Other options override it.</source>
<translation>Un archivo de «Guardar los ajustes». Las demás opciones prevalecen sobre él.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The scan statistic.</source>
<translation>El estadístico de barrido.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Components (K)</source>
<translation>Componentes (K)</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For SigFSS and HFSS: how many principal components of the curves are compared. Automatic SigFSS tries 1, 2, 4 … 32, and its p-values allow for that.</source>
<translation>Para SigFSS y HFSS: cuántos componentes principales de las curvas se comparan. En automático, SigFSS prueba 1, 2, 4 … 32, y sus valores p lo tienen en cuenta.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Inertia threshold</source>
<translation>Umbral de inercia</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Instead of K: keep the components that hold this share of the variance, such as 0.95.</source>
<translation>En lugar de K: conservar los componentes que reúnen esta parte de la varianza, por ejemplo 0,95.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Not used</source>
<translation>No se usa</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>more cases than expected</source>
<translation>más casos de los esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>fewer cases than expected</source>
<translation>menos casos de los esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>more or fewer cases than expected</source>
<translation>más o menos casos de los esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>When</source>
<translation>Cuándo</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases. Automatic is any period for the space-time permutation scan, the latest for the outbreak scan, and otherwise the whole series.</source>
<translation>Para los análisis de casos. En automático: cualquier período para la permutación espacio-temporal, el último para los brotes y, si no, toda la serie.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Over the whole series</source>
<translation>En toda la serie</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In any period</source>
<translation>En cualquier período</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In a period that is still going on</source>
<translation>En un período aún en curso</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Look for</source>
<translation>Buscar</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases: an excess, a shortfall, or either.</source>
<translation>Para los análisis de casos: un exceso, un déficit o ambos.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>More cases than expected</source>
<translation>Más casos de los esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Fewer cases than expected</source>
<translation>Menos casos de los esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>More or fewer</source>
<translation>Más o menos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Longest a cluster may last</source>
<translation>Duración máxima de un conglomerado</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many days, weeks or years of the table a cluster may last. Automatic is half of the series. For the outbreak scan it is 7 days, or 4 weeks or months.</source>
<translation>Cuántos días, semanas o años de la tabla puede durar un conglomerado. En automático, la mitad de la serie. Para los brotes, 7 días, o 4 semanas o meses.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Take out the whole map's trend and season</source>
<translation>Quitar la tendencia y la estación de todo el mapa</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases: compare each area with the map at the same time (time-stratified). A national trend or season is then no cluster.</source>
<translation>Para los análisis de casos: comparar cada área con el mapa en la misma fecha (estratificación por tiempo). Una tendencia o estación nacional no es entonces un conglomerado.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Allow for the day of the week</source>
<translation>Tener en cuenta el día de la semana</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For daily cases: compare Mondays with Mondays, and so on.</source>
<translation>Para casos diarios: comparar los lunes con los lunes, y así sucesivamente.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Permutations</source>
<translation>Permutaciones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many shuffled maps the real one is compared with. 999 allows p = 0.001.</source>
<translation>Con cuántos mapas barajados se compara el real. 999 permite p = 0,001.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Stop once chance is plain</source>
<translation>Parar cuando el azar sea evidente</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Skips the remaining permutations once they have shown that nothing is significant. The p-values stay valid, and a cluster still gets all the permutations.</source>
<translation>Omite las permutaciones restantes cuando ya muestran que nada es significativo. Los valores p siguen siendo válidos, y un conglomerado recibe todas las permutaciones.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Significance level</source>
<translation>Nivel de significación</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Clusters with a larger p-value are not reported (alpha).</source>
<translation>Los conglomerados con un valor p mayor no se muestran (alfa).</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Adjust for spatial autocorrelation</source>
<translation>Ajustar por autocorrelación espacial</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Neighbours often resemble each other. This asks whether a cluster is more than such a smooth map would give. It finds fewer clusters.</source>
<translation>Los vecinos suelen parecerse. Esto pregunta si un conglomerado supera lo que daría un mapa así de suave. Encuentra menos conglomerados.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Check each cluster against a smooth map</source>
<translation>Comparar cada conglomerado con un mapa suave</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Keeps the clusters, and tests whether each is also more than the likeness of neighbours would give. It takes a second scan.</source>
<translation>Conserva los conglomerados y comprueba si cada uno supera también lo que daría el parecido entre vecinos. Requiere un segundo análisis.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Scan the logarithms</source>
<translation>Analizar los logaritmos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For skewed rates, so that a few very high values count less. Zeros are allowed.</source>
<translation>Para tasas asimétricas, de modo que unos pocos valores muy altos pesen menos. Se admiten ceros.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Estimate very small p-values</source>
<translation>Estimar valores p muy pequeños</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Adds a p-value from a Gumbel fit, which tells apart clusters that are tied at 0.001.</source>
<translation>Añade un valor p de un ajuste de Gumbel, que distingue los conglomerados empatados en 0,001.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Missing values</source>
<translation>Valores ausentes</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Bridging fills each gap from the area's own values before and after it.</source>
<translation>Cada hueco se rellena con los valores del área antes y después.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Bridge the gaps</source>
<translation>Rellenar los huecos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Leave those areas out</source>
<translation>Excluir esas áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Stop</source>
<translation>Detenerse</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The same seed gives the same p-values.</source>
<translation>La misma semilla da los mismos valores p.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Processor cores</source>
<translation>Núcleos del procesador</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many threads share the work. It changes no result.</source>
<translation>Cuántos hilos se reparten el trabajo. No cambia ningún resultado.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>All</source>
<translation>Todos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, share of the areas</source>
<translation>Conglomerado máximo, parte de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>At most 0.5, which for the scans of cases means half of the expected cases. Choose the limits before you look at results, or the p-values mislead.</source>
<translation>Como mucho 0,5, que en los análisis de casos es la mitad de los casos esperados. Fije los límites antes de ver resultados, o los valores p engañan.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, in areas</source>
<translation>Conglomerado máximo, en áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>A limit such as 500 makes a very large map quick to scan. Automatic leaves it to the other limits; without any, the outbreak scan takes 20. Flexible windows of cases take 15.</source>
<translation>Un límite como 500 acelera el análisis de un mapa muy grande. En automático deciden los demás límites; sin ninguno, el análisis de brotes toma 20. Las ventanas flexibles de casos toman 15.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest radius, in km</source>
<translation>Radio máximo, en km</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In the layer's own units if it has no coordinate reference system.</source>
<translation>En las unidades de la capa si no tiene sistema de coordenadas.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, share of the population</source>
<translation>Conglomerado máximo, parte de la población</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>At most 0.5. It needs the population, whose mean over time is used.</source>
<translation>Como mucho 0,5. Necesita la población, cuya media en el tiempo se usa.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Report only clusters of up to so many areas</source>
<translation>Mostrar solo conglomerados de hasta tantas áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Shows smaller clusters without changing the test, so you may try several values.</source>
<translation>Muestra conglomerados más pequeños sin cambiar la prueba, así que puede probar varios valores.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Shape of clusters</source>
<translation>Forma de los conglomerados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Ellipses can follow a valley or a coast, but take far longer. Flexible windows follow bends too. The whole map as the only window asks when, not where.</source>
<translation>Las elipses pueden seguir un valle o una costa, pero tardan mucho más. Las ventanas flexibles siguen también las curvas. Todo el mapa como única ventana pregunta cuándo, no dónde.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Preference for round shapes</source>
<translation>Preferencia por formas redondas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The penalty on long ellipses, from 0 (none) to 1 (strong).</source>
<translation>La penalización de las elipses alargadas, de 0 (ninguna) a 1 (fuerte).</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Further clusters</source>
<translation>Otros conglomerados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The best set reports the separate places that together hold the most evidence. Strongest first begins with the strongest circle, however large. Scanning again without each cluster (sequential) finds weak clusters that a strong one hides.</source>
<translation>El mejor conjunto da los lugares separados que juntos reúnen más evidencia. El más fuerte primero parte del círculo más fuerte, por grande que sea. Repetir sin cada conglomerado (secuencial) encuentra los débiles que uno fuerte oculta.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Strongest first</source>
<translation>El más fuerte primero</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Remove and scan again</source>
<translation>Quitar y repetir</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The best set of places</source>
<translation>El mejor conjunto de lugares</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Outlines</source>
<translation>Contornos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>After the test, areas may join and leave a cluster. It then follows a valley or a coast, and drops the ordinary areas inside a circle.</source>
<translation>Tras la prueba, las áreas pueden entrar o salir de un conglomerado. Así sigue un valle o una costa, y deja fuera las áreas corrientes de un círculo.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>As tested</source>
<translation>Como se probaron</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Refined</source>
<translation>Afinados</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Circles to try</source>
<translation>Círculos que probar</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned: large circles only around evenly spread centres, which is far quicker on a large map. The test stays exact. Automatic thins only where that saves real waiting.</source>
<translation>Reducidos: círculos grandes solo alrededor de centros bien repartidos, lo que es mucho más rápido en un mapa grande. La prueba sigue siendo exacta. En automático solo se reducen si ahorra una espera real.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned</source>
<translation>Reducidos</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Build large circles from blocks of areas</source>
<translation>Formar los círculos grandes con bloques de áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Where circles are thinned, large ones take in neighbouring areas several at a time, which is quicker still. The test stays exact.</source>
<translation>Cuando los círculos se reducen, los grandes toman varias áreas vecinas a la vez, lo que es aún más rápido. La prueba sigue siendo exacta.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Periods to try</source>
<translation>Períodos que probar</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned: long periods only at wider steps, which is far quicker on a long series. The test stays exact, and each cluster's period is then found to the step of the table. Automatic thins only where that saves real waiting.</source>
<translation>Reducidos: los períodos largos solo a pasos más anchos, lo que es mucho más rápido en una serie larga. La prueba sigue siendo exacta, y el período de cada conglomerado se halla después al paso de la tabla. En automático solo se reducen si ahorra una espera real.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Automatic measures on the globe for degrees and for Mercator, otherwise on the map.</source>
<translation>En automático se mide sobre el globo para grados y para Mercator y, si no, sobre el mapa.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>On the map</source>
<translation>Sobre el mapa</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>On the globe</source>
<translation>Sobre el globo</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Field with the category</source>
<translation>Campo de la categoría</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For shares and categories: the field that says which one each row counts for, such as case or control, or the stage. With no field of values, each row is one person.</source>
<translation>Para proporciones y categorías: el campo que dice para cuál cuenta cada fila, como caso o control, o el estadio. Sin campo de valores, cada fila es una persona.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Order of the categories</source>
<translation>Orden de las categorías</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>From the lowest to the highest, as in “mild; moderate; severe”. For a share, name the cases last. Numbers need none.</source>
<translation>De menor a mayor, como en «leve; moderado; grave». Para una proporción, nombre los casos al final. Los números no lo necesitan.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Areas</source>
<translation>Áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The polygon or point layer that is scanned.</source>
<translation>La capa de polígonos o de puntos que se analiza.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time series</source>
<translation>Series temporales</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>One field for each time, such as rate_2000 … rate_2018, or just their stem: rate. Several stems make several variables. With a time field: the fields of the values.</source>
<translation>Un campo por fecha, como rate_2000 … rate_2018, o solo su raíz: rate. Varias raíces dan varias variables. Con un campo de tiempo: los campos de los valores.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Name the areas by</source>
<translation>Nombrar las áreas por</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field that names the areas in messages and in the report. Guessed if empty.</source>
<translation>El campo que nombra las áreas en los mensajes y en el informe. Se deduce si está vacío.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field</source>
<translation>Campo de tiempo</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a layer that repeats each area once for each time: its year, date or number.</source>
<translation>Para una capa que repite cada área en cada fecha: su año, fecha o número.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population</source>
<translation>Población</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>One field, or one field for each time. With it, the values are taken as cases.</source>
<translation>Un campo, o un campo por fecha. Con ella, los valores se toman como casos.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table with the values</source>
<translation>Tabla de los valores</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>A CSV file, spreadsheet or other layer, if the values are not in the areas' layer.</source>
<translation>Un archivo CSV, una hoja de cálculo u otra capa, si los valores no están en la capa de las áreas.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key of the areas</source>
<translation>Clave de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that identifies an area. It is needed to join a table. With a time field alone, features at the same place are one area if it is empty.</source>
<translation>El campo o la expresión que identifica un área. Hace falta para unir una tabla. Con solo un campo de tiempo y sin clave, los objetos del mismo lugar forman un área.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key in the table</source>
<translation>Clave en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that gives each row's area. Text and numbers, leading zeros, spaces, accents and letter case may differ from the areas' key.</source>
<translation>El campo o la expresión que da el área de cada fila. Texto o número, ceros iniciales, espacios, acentos y mayúsculas pueden diferir de la clave de las áreas.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time series in the table</source>
<translation>Series temporales en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The fields of the values or, without a time field, one field for each time.</source>
<translation>Los campos de los valores o, sin campo de tiempo, un campo por fecha.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field in the table</source>
<translation>Campo de tiempo en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The year, date or number of each row. Leave it empty if each time is a column.</source>
<translation>El año, la fecha o el número de cada fila. Déjelo vacío si cada fecha es una columna.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Field that names the variable</source>
<translation>Campo que nombra la variable</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a table with a row for each variable, such as Deaths and Population. Each name becomes a field, to be chosen as the values or as the population.</source>
<translation>Para una tabla con una fila por variable, como Muertes y Población. Cada nombre pasa a ser un campo, que puede elegir como valores o como población.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Coordinates in the table</source>
<translation>Coordenadas en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Longitude and latitude, or x and y, where the table has no key. Each row counts for the polygon that it lies in. Guessed from their names if empty.</source>
<translation>Longitud y latitud, o x e y, si la tabla no tiene clave. Cada fila cuenta para el polígono en que cae. Se deducen de sus nombres si está vacío.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Date of report</source>
<translation>Fecha de notificación</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For the outbreak scan of a list of cases: the day on which each case became known. The scan then allows for the cases that have not yet arrived.</source>
<translation>Para buscar brotes en una lista de casos: el día en que se conoció cada caso. El análisis tiene entonces en cuenta los casos que aún no han llegado.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population in the table</source>
<translation>Población en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Adjust for</source>
<translation>Ajustar por</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Columns such as age and sex, by which the table splits the cases and the population. Each area is compared with what the whole map's rates in these groups would give.</source>
<translation>Columnas como la edad y el sexo, por las que la tabla divide los casos y la población. Cada área se compara con lo que darían las tasas de todo el mapa en esos grupos.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Allow for fields of the areas</source>
<translation>Tener en cuenta campos de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Numbers or categories, such as deprivation, whose effect is taken out first.</source>
<translation>Números o categorías, como la privación, cuyo efecto se quita primero.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Fields whose numbers are categories</source>
<translation>Campos cuyos números son categorías</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Those of the fields allowed for in which 1, 2, 3 are codes and no quantity.</source>
<translation>Los campos tenidos en cuenta en los que 1, 2, 3 son códigos y no cantidades.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table with the population</source>
<translation>Tabla de la población</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>If the population has a table of its own. The columns that are adjusted for must have the same names in both tables. Censuses are interpolated.</source>
<translation>Si la población tiene su propia tabla. Las columnas de ajuste deben llamarse igual en ambas tablas. Los censos se interpolan.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key in the population's table</source>
<translation>Clave en la tabla de la población</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that gives each row's area. If empty, as in the table.</source>
<translation>El campo o la expresión que da el área de cada fila. Si está vacío, como en la tabla.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population in its table</source>
<translation>Población en su tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field of the population or, without a time field, one field for each time.</source>
<translation>El campo de la población o, sin campo de tiempo, un campo por fecha.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field in the population's table</source>
<translation>Campo de tiempo en la tabla de la población</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The year or date of each row. Leave it empty if there is one population only.</source>
<translation>El año o la fecha de cada fila. Déjelo vacío si solo hay una población.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table of old and new codes</source>
<translation>Tabla de códigos antiguos y nuevos</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For areas that were renamed, merged or split: a column of old codes, and one of new ones. Codes that it links are scanned as one area.</source>
<translation>Para áreas renombradas, fusionadas o divididas: una columna de códigos antiguos y otra de nuevos. Los códigos que enlaza se analizan como una sola área.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Old and new codes</source>
<translation>Códigos antiguos y nuevos</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The same without a table, as in “46113=46102; 11001, 11002=11000”.</source>
<translation>Lo mismo sin tabla, como en «46113=46102; 11001, 11002=11000».</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Dates of the fields</source>
<translation>Fechas de los campos</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The date of each field in turn, if the names do not tell: “2000, 2005, 2010” or “2000..2018”. With twice as many fields as dates, they make two variables.</source>
<translation>La fecha de cada campo en orden, si los nombres no la dicen: «2000, 2005, 2010» o «2000..2018». Con el doble de campos que de fechas, forman dos variables.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Only around these sites</source>
<translation>Solo en torno a estos sitios</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Points such as a plant or a well (a focused test). Choose them before you look at the cases, or the p-values mislead.</source>
<translation>Puntos como una fábrica o un pozo (prueba focalizada). Elíjalos antes de mirar los casos, o los valores p engañan.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Along lines or neighbours</source>
<translation>A lo largo de líneas o vecinos</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Roads or rivers, along which distance is measured. Or a table of the areas' keys: two neighbours and any distance in each row, or an area and its neighbours in order.</source>
<translation>Carreteras o ríos, a lo largo de los cuales se mide la distancia. O una tabla de claves de áreas: por fila, dos vecinos y una posible distancia, o un área y sus vecinos en orden.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Weight of the areas</source>
<translation>Peso de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The rate of a small population swings by chance, and so tells less. Automatic weighs by population whenever cases are divided by one. Equal weights are those of 1.0.0.</source>
<translation>La tasa de una población pequeña oscila por azar, y por eso dice menos. En automático se pondera por la población siempre que los casos se dividen por ella. Los pesos iguales son los de la versión 1.0.0.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>By population, also for rates or means</source>
<translation>Por población, también para tasas o medias</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The same for all</source>
<translation>El mismo para todas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The population field holds</source>
<translation>El campo de población contiene</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Expected cases can stand for the population. A total or controls make the cases a share, such as the vaccinated among pupils or the positive among tests.</source>
<translation>Los casos esperados pueden sustituir a la población. Un total o unos controles hacen de los casos una proporción, como los vacunados entre los alumnos o los positivos entre las pruebas.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>People</source>
<translation>Personas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Expected cases</source>
<translation>Casos esperados</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The total</source>
<translation>El total</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Controls</source>
<translation>Controles</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Standard population</source>
<translation>Población estándar</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For the age-standardised rates, where age is adjusted for. It changes no cluster.</source>
<translation>Para las tasas estandarizadas por edad, cuando se ajusta por edad. No cambia ningún conglomerado.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>European 2013</source>
<translation>Europea 2013</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>US 2000</source>
<translation>EE. UU. 2000</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>WHO 2000–2025</source>
<translation>OMS 2000–2025</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No standardised rates</source>
<translation>Sin tasas estandarizadas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Dashes, empty cells and absent rows</source>
<translation>Guiones, celdas vacías y filas ausentes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>What they mean in a table of counts. Automatic takes them as missing, and tells you if they look like zeros.</source>
<translation>Qué significan en una tabla de recuentos. En automático se toman como ausentes, y se le avisa si parecen ceros.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No cases</source>
<translation>Ningún caso</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Not known</source>
<translation>Se desconoce</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Counts are withheld below</source>
<translation>Recuentos suprimidos por debajo de</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The publisher's threshold, such as 10. Withheld cells and rows are then known to lie below it. A cell such as &lt;5 states its own.</source>
<translation>El umbral de quien publica, por ejemplo 10. Se sabe entonces que las celdas y filas suprimidas están por debajo. Una celda como &lt;5 da el suyo.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Not stated</source>
<translation>Sin indicar</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Count a list of cases by</source>
<translation>Contar una lista de casos por</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a table with a row or a point for each case, and its date as the time field. Without a key, a point counts for the polygon that it lies in.</source>
<translation>Para una tabla con una fila o un punto por caso, y su fecha como campo de tiempo. Sin clave, un punto cuenta para el polígono en que cae.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>It is not a list of cases</source>
<translation>No es una lista de casos</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Day</source>
<translation>Día</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Week</source>
<translation>Semana</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Month</source>
<translation>Mes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Year</source>
<translation>Año</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Regroup the data into</source>
<translation>Reagrupar los datos en</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Counts are added up, and other values averaged. A first or last period that is incomplete is left out.</source>
<translation>Los recuentos se suman y los demás valores se promedian. Se excluye un primer o último período incompleto.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No regrouping</source>
<translation>Sin reagrupar</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Weeks</source>
<translation>Semanas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Months</source>
<translation>Meses</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Years</source>
<translation>Años</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>End date</source>
<translation>Fecha final</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The last day that is scanned: a date such as 2024-03-31, a year, month or week, “today” or “yesterday”. If empty, the last time in the data.</source>
<translation>El último día que se analiza: una fecha como 2024-03-31, un año, un mes o una semana, «hoy» o «ayer». Si está vacío, la última fecha de los datos.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Length of the baseline</source>
<translation>Duración del período de estudio</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>How many days, weeks or years of the table are scanned, counted back from the end date.</source>
<translation>Cuántos días, semanas o años de la tabla se analizan, contados hacia atrás desde la fecha final.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Several rows at one time</source>
<translation>Varias filas en una misma fecha</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>What to do where an area has several rows for one time, one for each sex, say.</source>
<translation>Qué hacer si un área tiene varias filas en una misma fecha, por ejemplo una por sexo.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Add them up</source>
<translation>Sumarlas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Average them</source>
<translation>Promediarlas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Divide by the population</source>
<translation>Dividir por la población</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Turn it off if the values are rates, and the population only limits a cluster's size.</source>
<translation>Desactívelo si los valores son tasas y la población solo limita el tamaño de un conglomerado.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Rates per</source>
<translation>Tasas por</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The number of people that a rate refers to. It changes no cluster.</source>
<translation>El número de personas al que se refiere una tasa. No cambia ningún conglomerado.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Selected features only</source>
<translation>Solo objetos seleccionados</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Scan only the selected areas, and compare them only with each other.</source>
<translation>Analizar solo las áreas seleccionadas, y compararlas solo entre sí.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Fields such as sf_cluster and sf_pvalue are added, and the map styled. A layer that cannot take them safely, such as a table on a server, gets a saved copy. A temporary copy is empty once the project is closed.</source>
<translation>Se añaden campos como sf_cluster y sf_pvalue, y se da estilo al mapa. Una capa que no puede recibirlos sin riesgo, como una tabla en un servidor, obtiene una copia guardada. Una copia temporal queda vacía al cerrar el proyecto.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Add it to this layer</source>
<translation>Añadirlo a esta capa</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Save it in a copy</source>
<translation>Guardarlo en una copia</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Add it to a temporary copy</source>
<translation>Añadirlo a una copia temporal</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Save copies in</source>
<translation>Guardar las copias en</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Each copy is a new GeoPackage, and replaces no file. By default it goes beside the saved project, or else to Documents.</source>
<translation>Cada copia es un GeoPackage nuevo y no reemplaza ningún archivo. Por defecto va junto al proyecto guardado o, si no, a Documentos.</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Time series, if they are fields of the areas</source>
<translation>Series temporales, si son campos de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Population, if it is a field of the areas</source>
<translation>Población, si es un campo de las áreas</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Time series, if they are in the table</source>
<translation>Series temporales, si están en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Population, if it is in the table</source>
<translation>Población, si está en la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Adjust for fields of the table, such as age</source>
<translation>Ajustar por campos de la tabla, como la edad</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>When, for the Poisson and space-time scans</source>
<translation>Cuándo, para los análisis de Poisson y espacio-temporal</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Data</source>
<translation>Datos</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Counts</source>
<translation>Recuentos</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Clusters</source>
<translation>Conglomerados</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Places</source>
<translation>Lugares</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Test</source>
<translation>Prueba</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Scans of cases</source>
<translation>Análisis de casos</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Cells</source>
<translation>Celdas</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Table's file</source>
<translation>Archivo de la tabla</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Surveillance</source>
<translation>Vigilancia</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>{topic} ▸ {label}</source>
<translation>{topic} ▸ {label}</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>UTF-8</source>
<translation>UTF-8</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>UTF-16</source>
<translation>UTF-16</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>UTF-32</source>
<translation>UTF-32</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Western European (Windows-1252)</source>
<translation>Europa occidental (Windows-1252)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Central European (Windows-1250)</source>
<translation>Europa central (Windows-1250)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Cyrillic (Windows-1251)</source>
<translation>Cirílico (Windows-1251)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Greek (Windows-1253)</source>
<translation>Griego (Windows-1253)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Turkish (Windows-1254)</source>
<translation>Turco (Windows-1254)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Hebrew (Windows-1255)</source>
<translation>Hebreo (Windows-1255)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Arabic (Windows-1256)</source>
<translation>Árabe (Windows-1256)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Baltic (Windows-1257)</source>
<translation>Báltico (Windows-1257)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Vietnamese (Windows-1258)</source>
<translation>Vietnamita (Windows-1258)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Thai (Windows-874)</source>
<translation>Tailandés (Windows-874)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Japanese (Shift JIS)</source>
<translation>Japonés (Shift JIS)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Simplified Chinese (GB 18030)</source>
<translation>Chino simplificado (GB 18030)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Korean (Windows-949)</source>
<translation>Coreano (Windows-949)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Traditional Chinese (Big5)</source>
<translation>Chino tradicional (Big5)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Western European (DOS)</source>
<translation>Europa occidental (DOS)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Western European (Macintosh)</source>
<translation>Europa occidental (Macintosh)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Comma</source>
<translation>Coma</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Semicolon</source>
<translation>Punto y coma</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Tab</source>
<translation>Tabulador</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Vertical bar</source>
<translation>Barra vertical</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Spaces</source>
<translation>Espacios</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Encoding</source>
<translation>Codificación</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How a text file writes its letters. Choose another if accents come out wrong.</source>
<translation>Cómo escribe sus letras un archivo de texto. Elija otra si los acentos salen mal.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Separator</source>
<translation>Separador</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What stands between the columns of a text file.</source>
<translation>Lo que separa las columnas de un archivo de texto.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Row of the headings</source>
<translation>Fila de los encabezados</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The row of the file that names the columns. The rows above it are skipped.</source>
<translation>La fila del archivo que nombra las columnas. Las filas anteriores se omiten.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The name of a workbook's sheet. If empty, the first with time series is read.</source>
<translation>El nombre de una hoja del libro. Si está vacío, se lee la primera con series temporales.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Order of dates</source>
<translation>Orden de las fechas</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How to read a date such as 01/02/2020, where the other dates do not tell.</source>
<translation>Cómo leer una fecha como 01/02/2020, si las demás fechas no lo aclaran.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Day, month, year</source>
<translation>Día, mes, año</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Month, day, year</source>
<translation>Mes, día, año</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Year, month, day</source>
<translation>Año, mes, día</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Calendar</source>
<translation>Calendario</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What a time such as 202601 or 2026-W01 stands for, and on which day weeks begin. “What was read” says which was taken.</source>
<translation>Qué significa una fecha como 202601 o 2026-W01, y qué día empiezan las semanas. «Lo que se leyó» dice qué se tomó.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Monday (ISO)</source>
<translation>Semanas desde el lunes (ISO)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Sunday (MMWR)</source>
<translation>Semanas desde el domingo (MMWR)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Tuesday</source>
<translation>Semanas desde el martes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Wednesday</source>
<translation>Semanas desde el miércoles</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Thursday</source>
<translation>Semanas desde el jueves</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Friday</source>
<translation>Semanas desde el viernes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Saturday</source>
<translation>Semanas desde el sábado</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks counted from 1 January</source>
<translation>Semanas contadas desde el 1 de enero</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>A date is its period's first day</source>
<translation>Una fecha es el primer día de su período</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>A date is its period's last day</source>
<translation>Una fecha es el último día de su período</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How to read a text such as 42,963, where the other numbers do not tell.</source>
<translation>Cómo leer un texto como 42,963, si los demás números no lo aclaran.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Point: 1,234.5</source>
<translation>Punto: 1,234.5</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Comma: 1.234,5</source>
<translation>Coma: 1.234,5</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Codes for missing values</source>
<translation>Códigos de valores ausentes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Numbers or words that mean “no data”, with semicolons between them: -999; unknown. Empty cells, NA, -, Suppressed and &lt;5 always do.</source>
<translation>Números o palabras que significan «sin datos», separados por punto y coma: -999; desconocido. Las celdas vacías, NA, -, Suppressed y &lt;5 siempre lo significan.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Classes such as 2-3.9</source>
<translation>Clases como 2-3.9</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What to do where cells hold a range of values rather than one number.</source>
<translation>Qué hacer si las celdas contienen un intervalo en vez de un número.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Scan their middles</source>
<translation>Analizar sus puntos medios</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The values are running totals</source>
<translation>Los valores son acumulados</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Scan what was added from each time to the next. The first time is then left out.</source>
<translation>Analizar lo que se añade de una fecha a la siguiente. La primera fecha se excluye entonces.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Days in a rolling sum</source>
<translation>Días de una suma móvil</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>7, if each day has the cases of the seven days up to it. Every seventh day is then scanned, counted back from the last, so that no case counts twice. For weekly or monthly values, give the weeks or months.</source>
<translation>7, si cada día tiene los casos de los últimos siete días. Se analiza entonces uno de cada siete días, desde el último, para no contar ningún caso dos veces. Para valores semanales o mensuales, indique las semanas o los meses.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>No rolling sums</source>
<translation>Sin sumas móviles</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Negative counts correct earlier ones</source>
<translation>Los recuentos negativos corrigen los anteriores</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Take each negative count off the same area's time steps just before it.</source>
<translation>Restar cada recuento negativo de los períodos justo anteriores de la misma área.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Count repeated cases once</source>
<translation>Contar una vez los casos repetidos</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>In a list of cases, also leave out the rows that only look like repeats. Exact copies under one identifier are left out without it.</source>
<translation>En una lista de casos, excluir también las filas que solo parecen repetidas. Las copias exactas con un mismo identificador se excluyen de todos modos.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Groups that are the same</source>
<translation>Grupos que son el mismo</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Two spellings of a group that is adjusted for, as in “1=male; 2=female”.</source>
<translation>Dos formas de escribir un grupo de ajuste, como en «1=hombre; 2=mujer».</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Checked and found right</source>
<translation>Revisado y correcto</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Doubts about the data that you have looked into, with semicolons between them. Each message gives its word, such as stray_dates.</source>
<translation>Las dudas sobre los datos que ya ha revisado, separadas por punto y coma. Cada mensaje da su palabra, como stray_dates.</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Level</source>
<translation>Nivel</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Trend</source>
<translation>Tendencia</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Excess or dip for a time</source>
<translation>Exceso o caída pasajera</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Timing</source>
<translation>Desfase</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Size of the swings</source>
<translation>Tamaño de las oscilaciones</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Erratic series</source>
<translation>Series erráticas</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Which variable leads</source>
<translation>Variable que se adelanta</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Moving together</source>
<translation>Movimiento conjunto</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Other differences</source>
<translation>Otras diferencias</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>{n} maps simulated without a cluster</source>
<translation>{n} mapas simulados sin conglomerado</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>{n} maps were simulated without a cluster.</source>
<translation>Se simularon {n} mapas sin conglomerado.</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Windows were ranked by the {name} statistic.</source>
<translation>Las ventanas se ordenaron según el estadístico {name}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>No limit</source>
<translation>Sin límite</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>One of: {choices}.</source>
<translation>A elegir: {choices}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Default: 0 ({meaning}).</source>
<translation>Predeterminado: 0 ({meaning}).</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Default: {value}.</source>
<translation>Predeterminado: {value}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Give a list of field names.</source>
<translation>Indique una lista de nombres de campo.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use one of: {choices}.</source>
<translation>Use uno de estos: {choices}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a text.</source>
<translation>Use un texto.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use true or false.</source>
<translation>Use true o false.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>The option {name} cannot be {value}.</source>
<translation>La opción {name} no puede ser {value}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a whole number from {low} to {high}.</source>
<translation>Use un número entero de {low} a {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a number above 0 and at most {high}.</source>
<translation>Use un número mayor que 0 y como mucho {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a number from {low} to {high}.</source>
<translation>Use un número de {low} a {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>The heading of the report and the layout.</source>
<translation>El título del informe y de la composición.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>What is measured</source>
<translation>Qué se mide</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>In your readers' words, such as “lung cancer deaths”. By default the field's name.</source>
<translation>En palabras de sus lectores, como «muertes por cáncer de pulmón» o «la tasa de paro». Por defecto, el nombre del campo.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Written after the figures, such as “%”.</source>
<translation>Se escribe tras las cifras, como «%».</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Who published the data.</source>
<translation>Quién publicó los datos.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Hide counts under</source>
<translation>Ocultar recuentos menores de</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Smaller numbers of cases are hidden in the report, the layout and exported tables.</source>
<translation>Los números de casos menores se ocultan en el informe, la composición y las tablas exportadas.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Hide nothing</source>
<translation>No ocultar nada</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>The values are rates per</source>
<translation>Los valores son tasas por</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>For ready-made rates with their population: 100,000, say, or 100 for percentages. The counts behind them can then be told, and small ones are hidden.</source>
<translation>Para tasas ya calculadas, con su población: 100 000, por ejemplo, o 100 para porcentajes. Así se pueden deducir los recuentos, y los pequeños se ocultan.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Language of the report</source>
<translation>Idioma del informe</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Automatic follows QGIS. French and Spanish were translated by a language model.</source>
<translation>En automático se sigue a QGIS. El francés y el español fueron traducidos por un modelo de lenguaje.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Signal from a recurrence interval of</source>
<translation>Señalar desde un intervalo de recurrencia de</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>For clusters that are still going on, in the table's time steps. With daily cases, 100 gives about one false signal in 100 days.</source>
<translation>Para conglomerados aún en curso, en períodos de la tabla. Con casos diarios, 100 da cerca de una señal falsa cada 100 días.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Every cluster</source>
<translation>Todos los conglomerados</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Clusters of the previous run</source>
<translation>Conglomerados de la ejecución anterior</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Tells new signals from those that go on. It may be the file to which this run writes its clusters, and on the first run that file need not exist.</source>
<translation>Distingue las señales nuevas de las que continúan. Puede ser el archivo en que esta ejecución escribe sus conglomerados, y la primera vez no tiene que existir.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Areas with their cluster</source>
<translation>Áreas con su conglomerado</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>A styled copy of the areas, with sf_cluster and the other result fields.</source>
<translation>Una copia de las áreas con estilo, con sf_cluster y los demás campos del resultado.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>One dissolved feature for each cluster, with its figures.</source>
<translation>Un objeto disuelto por conglomerado, con sus cifras.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>One HTML file with the map, the findings, the charts and the settings.</source>
<translation>Un solo archivo HTML con el mapa, los hallazgos, los gráficos y los ajustes.</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>Parameter file (.prm)</source>
<translation>Archivo de parámetros (.prm)</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>The files that it names are read where they were, or else beside it.</source>
<translation>Los archivos que nombra se leen donde estaban o, si no, junto a él.</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>List clusters with a p-value up to</source>
<translation>Listar conglomerados con un valor p de hasta</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>As in SaTScan, clusters that may be chance are listed too. 0.05 leaves them out.</source>
<translation>Como en SaTScan, también se listan los conglomerados que pueden ser azar. 0,05 los excluye.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} does not take the option {name}.</source>
<translation>El método «{method}» no admite la opción {name}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Leave it out, or use one of these methods: {keys}.</source>
<translation>Quítela, o use uno de estos métodos: {keys}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Small counts cannot be told from rates without their population.</source>
<translation>Los recuentos pequeños no se pueden deducir de unas tasas sin su población.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Give the population, or do not say what the rates are per (RATES_ARE_PER).</source>
<translation>Indique la población, o no diga por cuántos son las tasas (RATES_ARE_PER).</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} takes one variable, not {n}.</source>
<translation>El método «{method}» admite una variable, no {n}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} needs two or more variables, not one.</source>
<translation>El método «{method}» necesita dos o más variables, no una.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Choose one of these methods: {methods}.</source>
<translation>Elija uno de estos métodos: {methods}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Remove it, or update SigFSS.</source>
<translation>Quítelo, o actualice SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Did you mean “{name}”?</source>
<translation>¿Quiso decir «{name}»?</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>There is no setting “{name}”.</source>
<translation>No existe el ajuste «{name}».</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>This is not a file of SigFSS settings.</source>
<translation>Este no es un archivo de ajustes de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>Choose a file that was written by “Save settings”.</source>
<translation>Elija un archivo escrito con «Guardar los ajustes».</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>These settings come from a newer version of SigFSS.</source>
<translation>Estos ajustes son de una versión más reciente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>Update SigFSS.</source>
<translation>Actualice SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Disease</source>
<translation>Enfermedad</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The field that names each row's disease, if the table holds several.</source>
<translation>El campo que nombra la enfermedad de cada fila, si la tabla tiene varias.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>About one false alarm in so many days</source>
<translation>Cerca de una falsa alarma cada tantos días</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>For each disease. A larger number gives fewer signals, and finds outbreaks later. Automatic is 100 days for daily cases, and otherwise 20 weeks or months.</source>
<translation>Para cada enfermedad. Un número mayor da menos señales y encuentra los brotes más tarde. En automático, 100 días para casos diarios y, si no, 20 semanas o meses.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>List each signal's cases</source>
<translation>Listar los casos de cada señal</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Puts their rows on the page, with every field. The page may then hold personal data.</source>
<translation>Pone sus filas en la página, con todos los campos. La página puede contener entonces datos personales.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Replay from</source>
<translation>Repetir desde</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The first day to replay, such as 2024-01-31. If empty, up to 365 days or weeks before the end.</source>
<translation>El primer día que repetir, como 2024-01-31. Si está vacío, hasta 365 días o semanas antes del final.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Clusters of an earlier scan</source>
<translation>Conglomerados de un análisis anterior</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>To begin a history with the signals that sigfss:scan wrote as its CLUSTERS.</source>
<translation>Para empezar un historial con las señales que sigfss:scan escribió en CLUSTERS.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>History of signals</source>
<translation>Historial de señales</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>A GeoPackage that each run adds to. Give the same file every morning.</source>
<translation>Un GeoPackage que cada ejecución amplía. Indique el mismo archivo cada mañana.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Morning page</source>
<translation>Página de la mañana</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>One HTML file with the signals, their map and their charts. It shows small counts.</source>
<translation>Un solo archivo HTML con las señales, su mapa y sus gráficos. Muestra los recuentos pequeños.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Summary</source>
<translation>Resumen</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The same in JSON, for other programs.</source>
<translation>Lo mismo en JSON, para otros programas.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Replayed signals</source>
<translation>Señales de la repetición</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>A GeoPackage with the signals of each day, for the Temporal Controller.</source>
<translation>Un GeoPackage con las señales de cada día, para el controlador temporal.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>One HTML file with the signals over time.</source>
<translation>Un solo archivo HTML con las señales a lo largo del tiempo.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Timeline</source>
<translation>Cronología</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Signal</source>
<translation>Señal</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Its number on the morning page.</source>
<translation>Su número en la página de la mañana.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>It is needed if the history holds several.</source>
<translation>Hace falta si el historial tiene varias.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Comment</source>
<translation>Comentario</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>What was found out, or done about it.</source>
<translation>Qué se averiguó, o qué se hizo al respecto.</translation>
</message>
<message>
<location filename="../../engine/catalog/window_family.py" />
<source>The windows ({shapes}) held at most {limits}.</source>
<translation>Las ventanas ({shapes}) contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>With {n} permutations the smallest p-value is {smallest}, so nothing can be significant at {alpha}. Use more permutations.</source>
<translation>Con {n} permutaciones el menor valor p es {smallest}, así que nada puede ser significativo al nivel {alpha}. Use más permutaciones.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>There is no Gumbel p-value for {method}, because that approximation does not fit it. Use more permutations (PERMUTATIONS) to tell small p-values apart.</source>
<translation>No hay valor p de Gumbel para {method}, porque esa aproximación no le sirve. Use más permutaciones (PERMUTATIONS) para distinguir valores p pequeños.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Adjusted for the likeness of neighbours (Moran's I = {i}, filter strength {rho}). A cluster here is more than a smooth map would give. Broad, gradual patterns count as smoothness and are not reported.</source>
<translation>Ajustado por el parecido entre vecinos (I de Moran = {i}, fuerza del filtro {rho}). Aquí un conglomerado supera lo que daría un mapa suave. Los patrones amplios y graduales cuentan como suavidad y no se muestran.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Neighbouring areas resemble each other (Moran's I = {i}). The p-values show that the map is not random, but a smooth map with no distinct cluster gives small p-values too. To see which clusters are more than that, check them against a smooth map.</source>
<translation>Las áreas vecinas se parecen (I de Moran = {i}). Los valores p muestran que el mapa no es aleatorio, pero un mapa suave sin conglomerados definidos también los da pequeños. Para ver qué conglomerados van más allá, compárelos con un mapa suave.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Cluster {clusters} stopped at the limit on size. Its circle could not grow, and the difference may reach further.</source>
<translation>El conglomerado {clusters} llegó al límite de tamaño. Su círculo no pudo crecer, y la diferencia puede extenderse más.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Clusters {clusters} stopped at the limit on size. Their circles could not grow, and the difference may reach further.</source>
<translation>Los conglomerados {clusters} llegaron al límite de tamaño. Sus círculos no pudieron crecer, y la diferencia puede extenderse más.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>The sequential search stopped early, so there may be more clusters. {reason}</source>
<translation>La búsqueda secuencial terminó antes de tiempo, así que puede haber más conglomerados. {reason}</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Missing values gather in cluster {clusters}, and may be what sets it apart. Check it on the time steps that all areas have.</source>
<translation>Los valores ausentes se concentran en el conglomerado {clusters}, y pueden ser lo que lo distingue. Compruébelo en los períodos que tienen todas las áreas.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Missing values gather in clusters {clusters}, and may be what sets them apart. Check them on the time steps that all areas have.</source>
<translation>Los valores ausentes se concentran en los conglomerados {clusters}, y pueden ser lo que los distingue. Compruébelos en los períodos que tienen todas las áreas.</translation>
</message>
<message>
<location filename="../../engine/clusters/search.py" />
<source>It reports at most {n} clusters.</source>
<translation>Muestra como mucho {n} conglomerados.</translation>
</message>
<message>
<location filename="../../engine/clusters/search.py" />
<source>Picking the clusters</source>
<translation>Eligiendo los conglomerados</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Please report it, with what the same command prints with --debug.</source>
<translation>Por favor, notifíquelo, con lo que muestra la misma orden con --debug.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Error: {text}</source>
<translation>Error: {text}</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Name its file with --report.</source>
<translation>Indique su archivo con --report.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>There is no report to open.</source>
<translation>No hay informe que abrir.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} has sent no cases from {first} on, though it usually has some. It may have stopped reporting, and an outbreak there would be missed.</source>
<translation>{area} no ha enviado casos desde {first}, aunque suele tener alguno. Puede haber dejado de notificar, y un brote allí pasaría inadvertido.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} had no cases before {last}, and then about as many as other areas. It seems to have begun reporting. That alone raises no alert.</source>
<translation>{area} no tenía casos antes de {last}, y después tantos como otras áreas. Parece haber empezado a notificar. Eso solo no genera alerta.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} sent nothing from {first} on, and then many cases for {last}.</source>
<translation>{area} no envió nada desde {first}, y luego muchos casos para {last}.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>A backlog would explain only some of them.</source>
<translation>Un atraso acumulado solo explicaría una parte.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>This looks like a backlog, so it raises no alert.</source>
<translation>Parece un atraso acumulado, así que no genera alerta.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>1 area seems not to have sent its cases from {first} on: {areas}. An outbreak there would be missed.</source>
<translation>1 área parece no haber enviado sus casos desde {first}: {areas}. Un brote allí pasaría inadvertido.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas seem not to have sent their cases from {first} on: {areas}. An outbreak there would be missed.</source>
<translation>{n} áreas parecen no haber enviado sus casos desde {first}: {areas}. Un brote allí pasaría inadvertido.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas that usually have cases have sent none of late: {areas}. They may have stopped reporting, and an outbreak there would be missed.</source>
<translation>{n} áreas que suelen tener casos no han enviado ninguno últimamente: {areas}. Pueden haber dejado de notificar, y un brote allí pasaría inadvertido.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas seem to have begun reporting, which raises no alert: {areas}.</source>
<translation>{n} áreas parecen haber empezado a notificar, lo que no genera alerta: {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas sent nothing for a time, and then many cases at once: {areas}. What looks like a backlog raises no alert.</source>
<translation>{n} áreas no enviaron nada durante un tiempo, y luego muchos casos de golpe: {areas}. Lo que parece un atraso acumulado no genera alerta.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} is a negative number of cases.</source>
<translation>{place} es un número de casos negativo.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct it, or make it missing if it stands for “no data”.</source>
<translation>Corríjalo, o déjelo como ausente si significa «sin datos».</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct the population or the expected cases.</source>
<translation>Corrija la población o los casos esperados.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} has an impossible population.</source>
<translation>{place} tiene una población imposible.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} has cases, but no population.</source>
<translation>{place} tiene casos, pero no población.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} is more than the total that it is part of.</source>
<translation>{place} supera el total del que forma parte.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct the cases or the total.</source>
<translation>Corrija los casos o el total.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>There are no cases of {variable} in any area.</source>
<translation>No hay casos de {variable} en ninguna área.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Choose the field that holds the cases, or a period that has some.</source>
<translation>Elija el campo que contiene los casos, o un período que tenga alguno.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{area} has no value of {name}.</source>
<translation>{area} no tiene valor de {name}.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Fill it in, leave the area out, or do not adjust for that field.</source>
<translation>Complételo, excluya el área o no ajuste por ese campo.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{n} covariates are too many for {m} areas.</source>
<translation>{n} covariables son demasiadas para {m} áreas.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Adjust for fewer fields, or for fields with fewer categories.</source>
<translation>Ajuste por menos campos, o por campos con menos categorías.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{name} is the same in every area, or follows from the other covariates.</source>
<translation>{name} es igual en todas las áreas, o se deduce de las demás covariables.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Do not adjust for that field.</source>
<translation>No ajuste por ese campo.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Too many values are missing: the areas have no period in common with enough data. {place} is the first.</source>
<translation>Faltan demasiados valores: las áreas no tienen un período común con datos suficientes. {place} es el primero.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Choose time steps and variables that most areas have, or let the gaps be bridged.</source>
<translation>Elija períodos y variables que tenga la mayoría de las áreas, o deje que se rellenen los huecos.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing count was left out, with its expected cases, in {areas}.</source>
<translation>Se excluyó 1 recuento ausente, con sus casos esperados, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing counts were left out, with their expected cases, in {areas}.</source>
<translation>Se excluyeron {n} recuentos ausentes, con sus casos esperados, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing count was taken as no cases, in {areas}.</source>
<translation>1 recuento ausente se tomó como cero casos, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing counts were taken as no cases, in {areas}.</source>
<translation>{n} recuentos ausentes se tomaron como cero casos, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{place} is missing.</source>
<translation>{place} falta.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{place} is missing; {n} values are missing in all.</source>
<translation>{place} falta; en total faltan {n} valores.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Fill in the values, or choose to bridge gaps or to leave such areas out.</source>
<translation>Complete los valores, o elija rellenar los huecos o excluir esas áreas.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 area was left out for lack of data: {areas}.</source>
<translation>Se excluyó 1 área por falta de datos: {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} areas were left out for lack of data: {areas}.</source>
<translation>Se excluyeron {n} áreas por falta de datos: {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Only {first} to {last} was scanned, the period that the areas have in common. These start later or end sooner than the others: {areas}. To scan all the time steps without them, choose to leave out areas with missing values.</source>
<translation>Solo se analizó de {first} a {last}, el período común a las áreas. Estas empiezan más tarde o terminan antes que las demás: {areas}. Para analizar todos los períodos sin ellas, elija excluir las áreas con valores ausentes.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing value was bridged from the values around it, in {areas}.</source>
<translation>Se rellenó 1 valor ausente con los valores contiguos, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing values ({share}) were bridged from the values around them, in {areas}.</source>
<translation>Se rellenaron {n} valores ausentes ({share}) con los valores contiguos, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/pca.py" />
<source>{asked} components were asked for, but these curves have only {most}.</source>
<translation>Se pidieron {asked} componentes, pero estas curvas solo tienen {most}.</translation>
</message>
<message>
<location filename="../../engine/curves/pca.py" />
<source>Choose from 1 to {most} components, or leave the choice automatic.</source>
<translation>Elija de 1 a {most} componentes, o deje la elección automática.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>{place} is infinite, or too large to be real.</source>
<translation>{place} es infinito, o demasiado grande para ser real.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Correct the value, or empty it so that it counts as missing.</source>
<translation>Corrija el valor, o vacíelo para que cuente como ausente.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The location of {area} is not usable.</source>
<translation>La ubicación de {area} no se puede usar.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give it coordinates, or remove it.</source>
<translation>Dele coordenadas, o quítela.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The time steps do not rise from each to the next.</source>
<translation>Los períodos no crecen de uno al siguiente.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give them in order, each once.</source>
<translation>Indíquelos en orden, cada uno una vez.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The value of {variable} for {area} at {time}</source>
<translation>El valor de {variable} para {area} en {time}</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>A scan needs at least {least} areas with data, not {n}.</source>
<translation>Un análisis necesita al menos {least} áreas con datos, no {n}.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Use a larger map, or widen the selection or the filter.</source>
<translation>Use un mapa mayor, o amplíe la selección o el filtro.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>A series needs at least {least} time steps, not {n}.</source>
<translation>Una serie necesita al menos {least} períodos, no {n}.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Choose one field, or one row of the table, for each time.</source>
<translation>Elija un campo, o una fila de la tabla, para cada fecha.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The neighbours do not describe {n} sites.</source>
<translation>Los vecinos no describen {n} sitios.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give a square matrix, or for each site the row indices of its neighbours.</source>
<translation>Indique una matriz cuadrada o, para cada sitio, los índices de fila de sus vecinos.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Lower the largest cluster (to 500 areas, say), thin the circles, use circles rather than ellipses, or use fewer time steps or permutations.</source>
<translation>Reduzca el conglomerado máximo (a 500 áreas, por ejemplo), reduzca los círculos, use círculos en vez de elipses, o use menos períodos o permutaciones.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>{n} areas are more than the limit of {most}.</source>
<translation>{n} áreas superan el límite de {most}.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Scan one region at a time, or merge small areas.</source>
<translation>Analice una región cada vez, o fusione las áreas pequeñas.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Adjust for fewer columns or wider bands, or scan a shorter baseline.</source>
<translation>Ajuste por menos columnas o tramos más anchos, o analice un período más corto.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>This scan would take about {time}.</source>
<translation>Este análisis tardaría cerca de {time}.</translation>
</message>
<message>
<location filename="../../engine/inference/feature_scan/scanner.py" />
<source>Scanning shuffled maps</source>
<translation>Analizando mapas barajados</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The largest cluster is set as a share of the population, but none was given.</source>
<translation>El conglomerado máximo se fijó como parte de la población, pero no se indicó ninguna.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>Give the population, or remove that limit.</source>
<translation>Indique la población, o quite ese límite.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The population of {area} is missing or negative.</source>
<translation>La población de {area} falta o es negativa.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>Correct it, or remove the limit on the share of the population.</source>
<translation>Corríjala, o quite el límite sobre la parte de la población.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The population is zero in every area.</source>
<translation>La población es cero en todas las áreas.</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Listing candidate clusters</source>
<translation>Listando conglomerados posibles</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Comparing neighbours</source>
<translation>Comparando vecinos</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Scanning the real map</source>
<translation>Analizando el mapa real</translation>
</message>
<message>
<location filename="../../engine/inference/scanner.py" />
<source>Scanning simulated maps</source>
<translation>Analizando mapas simulados</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>higher shares than expected</source>
<translation>proporciones mayores de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>lower shares than expected</source>
<translation>proporciones menores de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>higher or lower shares than expected</source>
<translation>proporciones mayores o menores de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>Use it for a share, such as vaccine coverage or positive tests, or for cases and controls.</source>
<translation>Úselo para una proporción, como la cobertura vacunal o las pruebas positivas, o para casos y controles.</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>{n} maps simulated by shuffling the outcomes among the people</source>
<translation>{n} mapas simulados barajando los resultados entre las personas</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>{n} maps were simulated by shuffling who is a case.</source>
<translation>Se simularon {n} mapas barajando quién es un caso.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>higher grades than expected</source>
<translation>grados más altos de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>lower grades than expected</source>
<translation>grados más bajos de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>higher or lower grades than expected</source>
<translation>grados más altos o más bajos de lo esperado</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Multinomial</source>
<translation>Multinomial</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Use it for categories without an order, such as the types of a virus.</source>
<translation>Úselo para categorías sin orden, como los tipos de un virus.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>unusual mixes of categories</source>
<translation>repartos inusuales de las categorías</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>{n} maps were simulated by shuffling the categories among the people.</source>
<translation>Se simularon {n} mapas barajando las categorías entre las personas.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Ordinal</source>
<translation>Ordinal</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Use it for grades, such as the stage of a cancer at diagnosis.</source>
<translation>Úselo para grados, como el estadio de un cáncer al diagnóstico.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>{place} is negative.</source>
<translation>{place} es negativo.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Turn off the log transform, which needs values of zero or more.</source>
<translation>Desactive los logaritmos, que necesitan valores de cero o más.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Every area has the same series of {variable}.</source>
<translation>Todas las áreas tienen la misma serie de {variable}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Choose a variable that differs from one area to another.</source>
<translation>Elija una variable que difiera de un área a otra.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Summarising the curves</source>
<translation>Resumiendo las curvas</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>{method} takes each variable in its own units, so the one with the largest numbers counts most. The other methods do not depend on units.</source>
<translation>{method} toma cada variable en sus unidades, así que pesa más la de números mayores. Los demás métodos no dependen de las unidades.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>There are few cases, so only a very strong cluster can be found.</source>
<translation>Hay pocos casos, así que solo puede hallarse un conglomerado muy fuerte.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>This method needs more. The recommended analysis suits rare diseases better.</source>
<translation>Este método necesita más. El análisis recomendado sirve mejor para enfermedades raras.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Cases were few, so windows were ranked by their Poisson log likelihood ratio, over the whole series and over parts of it.</source>
<translation>Al haber pocos casos, las ventanas se ordenaron por su log-razón de verosimilitud de Poisson, en toda la serie y en partes de ella.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} maps simulated with cases falling in proportion to those expected, allowing for the variation between neighbouring areas</source>
<translation>{n} mapas simulados con los casos repartidos en proporción a los esperados, teniendo en cuenta la variación entre áreas vecinas</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} maps were simulated, on which cases fall at random where expected.</source>
<translation>Se simularon {n} mapas, en los que los casos caen al azar donde se esperan.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Areas were weighted by the precision that their population gives, with the variation between areas estimated from the map.</source>
<translation>Las áreas se ponderaron por la precisión que da su población, con la variación entre áreas estimada a partir del mapa.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The scan was unweighted: each area counted once, whatever its population.</source>
<translation>El análisis no se ponderó: cada área contó una vez, fuera cual fuera su población.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Both a number of components and an inertia threshold were given.</source>
<translation>Se indicaron a la vez un número de componentes y un umbral de inercia.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Give one of them, or neither for the automatic choice.</source>
<translation>Indique uno de los dos, o ninguno para la elección automática.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} random permutations of the standardised series among the areas</source>
<translation>{n} permutaciones aleatorias de las series estandarizadas entre las áreas</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The series were shuffled among the areas {n} times, allowing for their populations.</source>
<translation>Las series se barajaron {n} veces entre las áreas, teniendo en cuenta sus poblaciones.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} random permutations of the series among the areas</source>
<translation>{n} permutaciones aleatorias de las series entre las áreas</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The series were shuffled among the areas {n} times.</source>
<translation>Las series se barajaron {n} veces entre las áreas.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The values were log-transformed.</source>
<translation>Los valores se transformaron con logaritmos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Spatial autocorrelation was first filtered out (filter strength {rho}).</source>
<translation>Primero se filtró la autocorrelación espacial (fuerza del filtro {rho}).</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The number of principal components was {n}.</source>
<translation>El número de componentes principales fue {n}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>A good first choice: it compares both the level and the shape of the curves.</source>
<translation>Una buena primera opción: compara tanto el nivel como la forma de las curvas.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Several numbers of principal components were tried, within one test.</source>
<translation>Se probaron varios números de componentes principales, dentro de una sola prueba.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Level and shape</source>
<translation>Nivel y forma</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it on noisy rates, or to miss as little as possible: it tries several views.</source>
<translation>Úselo con tasas ruidosas, o para pasar por alto lo menos posible: prueba varios enfoques.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Several views of the series, from level to shape, were tried within one test.</source>
<translation>Se probaron varios aspectos de las series, del nivel a la forma, dentro de una sola prueba.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a lasting difference in level when a few areas have extreme values.</source>
<translation>Úselo para una diferencia duradera de nivel, si unas pocas áreas tienen valores extremos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a lasting difference in the average, when no area has extreme values.</source>
<translation>Úselo para una diferencia duradera en la media, si ninguna área tiene valores extremos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief, sharp difference, when no area has extreme values.</source>
<translation>Úselo para una diferencia breve y marcada, si ninguna área tiene valores extremos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief, sharp difference when the values are skewed or extreme.</source>
<translation>Úselo para una diferencia breve y marcada, si los valores son asimétricos o extremos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a small difference in shape between smooth curves, such as a cycle.</source>
<translation>Úselo para una pequeña diferencia de forma entre curvas suaves, como un ciclo.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief difference in several variables without extreme values.</source>
<translation>Úselo para una diferencia breve en varias variables sin valores extremos.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief difference in several variables that are skewed or extreme.</source>
<translation>Úselo para una diferencia breve en varias variables asimétricas o extremas.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for lasting differences in the averages of several variables.</source>
<translation>Úselo para diferencias duraderas en las medias de varias variables.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it like Pillai's form, to give more weight to one large difference.</source>
<translation>Úselo como la forma de Pillai, para dar más peso a una sola diferencia grande.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it when several variables are expected to differ together, in one direction.</source>
<translation>Úselo si se espera que varias variables difieran juntas, en un mismo sentido.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it to match a classical MANOVA. Its statistic is smaller for stronger clusters.</source>
<translation>Úselo para reproducir un MANOVA clásico. Su estadístico es menor en los conglomerados más fuertes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>Cluster {clusters} is uneven: over a third of its areas lie on the other side of the map's median. Its type describes the group, not each area.</source>
<translation>El conglomerado {clusters} es desigual: más de un tercio de sus áreas está al otro lado de la mediana del mapa. Su tipo describe el grupo, no cada área.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>Clusters {clusters} are uneven: over a third of their areas lie on the other side of the map's median. A type describes the group, not each area.</source>
<translation>Los conglomerados {clusters} son desiguales: más de un tercio de sus áreas está al otro lado de la mediana del mapa. Un tipo describe el grupo, no cada área.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>{areas} has far more cases than expected, but is in no high cluster.</source>
<translation>{areas} tiene muchos más casos de los esperados, pero no está en ningún conglomerado alto.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>{n} single areas have far more cases than expected, but are in no high cluster: {areas}.</source>
<translation>{n} áreas sueltas tienen muchos más casos de los esperados, pero no están en ningún conglomerado alto: {areas}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>This analysis looks for regions; the Poisson scan can single out one area.</source>
<translation>Este análisis busca regiones; el de Poisson puede señalar una sola área.</translation>
</message>
<message>
<location filename="../../engine/models/functional/signature_ranks.py" />
<source>The curves are too much alike for their signatures to differ.</source>
<translation>Las curvas se parecen demasiado para que sus firmas difieran.</translation>
</message>
<message>
<location filename="../../engine/models/functional/signature_ranks.py" />
<source>Check that the fields hold the values you meant, or use another method.</source>
<translation>Compruebe que los campos contienen los valores que quería, o use otro método.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/artefacts.py" />
<source>These areas were left out for their reporting: {areas}.</source>
<translation>Estas áreas se excluyeron por su notificación: {areas}.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The areas that can be scanned have no cases.</source>
<translation>Las áreas que se pueden analizar no tienen casos.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Fill in the missing values, or choose another rule for them.</source>
<translation>Complete los valores ausentes, o elija otra regla para ellos.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan needs the population or the expected cases.</source>
<translation>El análisis «{method}» necesita la población o los casos esperados.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Give one of them, or use the space-time permutation scan, which needs neither.</source>
<translation>Indique uno de los dos, o use la permutación espacio-temporal, que no necesita ninguno.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>{place} is not a whole number of cases.</source>
<translation>{place} no es un número entero de casos.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan needs counts. For rates, use the recommended analysis (sigterms).</source>
<translation>El análisis «{method}» necesita recuentos. Para tasas, use el análisis recomendado (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan counts periods in equal steps, but the step from {first} to {second} is unlike the others.</source>
<translation>El análisis «{method}» cuenta los períodos en pasos iguales, pero el paso de {first} a {second} difiere de los demás.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Add the time steps that are absent, or scan a stretch that has equal steps.</source>
<translation>Añada los períodos ausentes, o analice un tramo con pasos iguales.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>Windows with {sought} were ranked by their log likelihood ratio.</source>
<translation>Las ventanas con {sought} se ordenaron por su log-razón de verosimilitud.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>Each stream had its own expected cases, and the ratios of those that leaned the same way were added (Kulldorff's multivariate scan).</source>
<translation>Cada fuente tenía sus propios casos esperados, y se sumaron las razones de las que iban en el mismo sentido (barrido multivariante de Kulldorff).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>The day of the week was allowed for.</source>
<translation>Se tuvo en cuenta el día de la semana.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>The counts vary about {factor} times as much as chance alone would make them. This scan finds “clusters” on nearly any such map, and shows only where cases exceed the expected number.</source>
<translation>Los recuentos varían unas {factor} veces más que por puro azar. Este análisis halla «conglomerados» en casi cualquier mapa así, y solo muestra dónde los casos superan los esperados.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>For alarms that allow for this, use the outbreak scan (outbreak).</source>
<translation>Para alarmas que lo tengan en cuenta, use el análisis de brotes (outbreak).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>To ask whether a region differs from the usual variety of areas, use the recommended analysis (sigterms).</source>
<translation>Para saber si una región se aparta de la variedad habitual de las áreas, use el análisis recomendado (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>A trend or a season does this too, unless it is taken out.</source>
<translation>Una tendencia o una estación tiene el mismo efecto, si no se quita.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/people.py" />
<source>The {method} scan cannot allow for fields of the areas.</source>
<translation>El análisis «{method}» no puede tener en cuenta campos de las áreas.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/people.py" />
<source>Adjust for groups in the table (STRATA), or use the recommended analysis (sigterms).</source>
<translation>Ajuste por grupos de la tabla (STRATA), o use el análisis recomendado (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Outbreak</source>
<translation>Brotes</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Compares each area with its own past and with the whole map's course. It learns from the map's history how much cases vary, and needs no population.</source>
<translation>Compara cada área con su propio pasado y con la evolución de todo el mapa. Aprende del historial del mapa cuánto varían los casos, y no necesita población.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The outbreak scan looks only for what is still going on.</source>
<translation>El análisis de brotes solo busca lo que sigue en curso.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Leave the period automatic (PERIOD). To see past outbreaks, replay them.</source>
<translation>Deje automático el período (PERIOD). Para ver brotes pasados, repita el pasado.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Counts were taken to be negative binomial, with the dispersion of earlier time steps. Windows with {sought} were ranked by their deviance.</source>
<translation>Los recuentos se supusieron binomiales negativos, con la dispersión de períodos anteriores. Las ventanas con {sought} se ordenaron por su devianza.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>a Gumbel law fitted to the best scores of {n} earlier time steps</source>
<translation>una ley de Gumbel ajustada a las mejores puntuaciones de {n} períodos anteriores</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The bars are the best scores of the map's own {n} earlier time steps.</source>
<translation>Las barras son las mejores puntuaciones de {n} períodos anteriores del propio mapa.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Expected cases came from each area's share of the 28 time steps before the longest period, and from the whole map's cases at each time.</source>
<translation>Los casos esperados procedían de la parte de cada área en los 28 pasos de tiempo previos al período más largo, y de los casos de todo el mapa en cada fecha.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Expected cases are what an area's own past and the whole map's course would give.</source>
<translation>Los casos esperados son los que darían el pasado del área y la evolución de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Earlier time steps</source>
<translation>Períodos anteriores</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>{n} maps simulated by permuting the dates of the cases</source>
<translation>{n} mapas simulados permutando las fechas de los casos</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>{n} maps were simulated by giving the cases each other's dates.</source>
<translation>Se simularon {n} mapas intercambiando las fechas de los casos.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Windows of several sizes were centred on the areas, and tried over periods of up to {length} that are still going on.</source>
<translation>Se centraron ventanas de varios tamaños en las áreas, y se probaron en períodos aún en curso de hasta {length}.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The periods were lengthened for the reporting delay.</source>
<translation>Los períodos se alargaron por el retraso en la notificación.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>P-values come from {maps}, and allow for the search over all these windows. Clusters with p ≤ {alpha} are reported.</source>
<translation>Los valores p proceden de {maps}, y tienen en cuenta la búsqueda en todas estas ventanas. Se muestran los conglomerados con p ≤ {alpha}.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Each cluster was taken off the map before the next was looked for. A part that stood out from the rest of its window became a cluster of its own.</source>
<translation>Cada conglomerado se quitó del mapa antes de buscar el siguiente. Una parte que destacaba del resto de su ventana pasó a ser un conglomerado propio.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/fit.py" />
<source>Learning from the history</source>
<translation>Aprendiendo del historial</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>The history is too short to learn how often this map gives a false alarm, so the threshold comes from simulated maps.</source>
<translation>El historial es demasiado corto para saber cada cuánto da este mapa una falsa alarma, así que el umbral procede de mapas simulados.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>It takes about {n} days that have many cases.</source>
<translation>Hacen falta unos {n} días con muchos casos.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>There are few cases at present, so the threshold comes from simulated maps, and not from the map's own history.</source>
<translation>Ahora hay pocos casos, así que el umbral procede de mapas simulados, y no del historial del propio mapa.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>Cases arrive late, so the counts are incomplete from {first} on. Those of {last} are about {share} complete. The expected cases allow for that.</source>
<translation>Los casos llegan con retraso, así que los recuentos están incompletos desde {first}. Los de {last} están completos en cerca de un {share}. Los casos esperados lo tienen en cuenta.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Space-time permutation</source>
<translation>Permutación espacio-temporal</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Use it to find an outbreak in cases alone, with no population.</source>
<translation>Úselo para hallar un brote solo con los casos, sin población.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>The space-time permutation scan cannot look at the whole series at once.</source>
<translation>La permutación espacio-temporal no puede examinar toda la serie a la vez.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Choose any period or the latest, or give a population to the Poisson scan.</source>
<translation>Elija cualquier período o el último, o dé una población al análisis de Poisson.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>{n} maps were simulated by giving the cases each other's dates at random.</source>
<translation>Se simularon {n} mapas intercambiando al azar las fechas de los casos.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Expected cases came from the total of each area and the total of each time.</source>
<translation>Los casos esperados procedían del total de cada área y del total de cada fecha.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Expected cases are what an area's own total and the whole map's course would give.</source>
<translation>Los casos esperados son los que darían el total del área y la evolución de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>Fields of the areas change nothing in the space-time permutation scan. It compares each area with its own past, which already allows for all that does not change.</source>
<translation>Los campos de las áreas no cambian nada en la permutación espacio-temporal. Compara cada área con su pasado, lo que ya tiene en cuenta todo lo que no cambia.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>The population changed. That explains {least} or more of the difference in cluster {ranks}.</source>
<translation>La población cambió. Eso explica el {least} o más de la diferencia en el conglomerado {ranks}.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>Populations changed. That explains {least} or more of the difference in clusters {ranks}.</source>
<translation>Las poblaciones cambiaron. Eso explica el {least} o más de la diferencia en los conglomerados {ranks}.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>This scan compares cases with each area's past, and does not allow for that. The Poisson scan does.</source>
<translation>Este análisis compara los casos con el pasado de cada área, y no lo tiene en cuenta. El de Poisson sí.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>Use it to ask where, and when, there were more cases than the population explains.</source>
<translation>Úselo para saber dónde, y cuándo, hubo más casos de los que explica la población.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>The scan was stratified by time.</source>
<translation>El análisis se estratificó por tiempo.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>{n} maps simulated with cases falling in proportion to those expected</source>
<translation>{n} mapas simulados con los casos repartidos en proporción a los esperados</translation>
</message>
<message>
<location filename="../../engine/models/poisson/fit.py" />
<source>The cases are {share} of their population, so they look like a share. The Poisson scan then misses real differences. Use the Bernoulli scan (bernoulli).</source>
<translation>Los casos son el {share} de su población, así que parecen una proporción. El análisis de Poisson pasa entonces por alto diferencias reales. Use el de Bernoulli (bernoulli).</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Use it for any look back: it says where the series differ, how, and how much.</source>
<translation>Úselo para cualquier balance: dice dónde difieren las series, cómo y cuánto.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Each area's series was summed up by terms of its path signature: {terms}. Each term was scanned by itself, within one test.</source>
<translation>La serie de cada área se resumió con términos de su firma: {terms}. Cada término se analizó por separado, dentro de una sola prueba.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>A single area's level was tested against a law fitted to the other areas.</source>
<translation>El nivel de una sola área se contrastó con una ley ajustada a las demás áreas.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>The map showed no season or wave whose timing could be compared.</source>
<translation>El mapa no mostraba estación ni ola cuyo momento pudiera compararse.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Spatial autocorrelation was first filtered out of each term.</source>
<translation>Primero se filtró la autocorrelación espacial de cada término.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>{n} random permutations of the standardised terms among the areas</source>
<translation>{n} permutaciones aleatorias de los términos estandarizados entre las áreas</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>There are few cases, so only a very strong cluster can be found. Only the numbers of cases were compared, over the whole series and over parts of it.</source>
<translation>Hay pocos casos, así que solo puede hallarse un conglomerado muy fuerte. Solo se compararon los números de casos, en toda la serie y en partes de ella.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>With only {n} time steps, these were not compared: {terms}.</source>
<translation>Con solo {n} períodos, no se comparó esto: {terms}.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>Most areas have too few cases at one time to compare these: {terms}.</source>
<translation>La mayoría de las áreas tiene muy pocos casos en cada fecha para comparar esto: {terms}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>day</source>
<translation>día</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>days</source>
<translation>días</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>week</source>
<translation>semana</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>weeks</source>
<translation>semanas</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>month</source>
<translation>mes</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>months</source>
<translation>meses</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>year</source>
<translation>año</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>years</source>
<translation>años</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>({low} to {high})</source>
<translation>({low} a {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>points</source>
<translation>puntos</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>time step</source>
<translation>período</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>time steps</source>
<translation>períodos</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>correlation {size} {limits}</source>
<translation>correlación de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} later {limits}</source>
<translation>{size} más tarde {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} earlier {limits}</source>
<translation>{size} antes {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} ahead {limits}</source>
<translation>{size} de adelanto {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} larger {limits}</source>
<translation>un {size} mayor {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} smaller {limits}</source>
<translation>un {size} menor {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} times as large {limits}</source>
<translation>{size} veces mayor {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} higher {limits}</source>
<translation>superior en {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} lower {limits}</source>
<translation>inferior en {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>gained {size} {limits}</source>
<translation>ganó {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>lost {size} {limits}</source>
<translation>perdió {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} times as high {limits}</source>
<translation>{size} veces mayor {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{what} {moved}. Against the rest, its trend line {much}</source>
<translation>{what} {moved}. Frente al resto, su línea de tendencia {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the season</source>
<translation>la temporada</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the season of {name}</source>
<translation>la temporada de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{what} was {much}</source>
<translation>{what} fue {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the waves of {name} came about {much}</source>
<translation>las olas de {name} llegaron cerca de {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the waves of {name} were {much}</source>
<translation>las olas de {name} tuvieron una amplitud {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the short-term ups and downs of {what} were {much}</source>
<translation>{what} tuvo altibajos a corto plazo de una amplitud {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Against the rest, {what} was {much} as at other times</source>
<translation>Frente a las demás áreas, {what} fue {much} que en otros momentos</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Against the rest, {what} was {much} than at other times</source>
<translation>Frente a las demás áreas, {what} fue {much} a su nivel habitual</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the level lay above the place's usual {during}. {told}</source>
<translation>el nivel estuvo por encima de lo habitual del lugar {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the level lay below the place's usual {during}. {told}</source>
<translation>el nivel estuvo por debajo de lo habitual del lugar {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>there was an excess {during}. {told}</source>
<translation>hubo un exceso {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>there was a shortfall {during}. {told}</source>
<translation>hubo un déficit {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the rise and fall of {season} is {much}</source>
<translation>la amplitud de {season} es {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{season} peaks about {much}, in {month}</source>
<translation>{season} llega a su pico cerca de {much}, en {month}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{season} comes about {much}, around {month}</source>
<translation>{season} llega cerca de {much}, hacia {month}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} and {other} move together more closely. They have a {much}, against {usual} elsewhere</source>
<translation>{name} y {other} se mueven más a la par. Tienen una {much}, frente a {usual} en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} and {other} move together less closely. They have a {much}, against {usual} elsewhere</source>
<translation>{name} y {other} se mueven menos a la par. Tienen una {much}, frente a {usual} en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} runs about {size} ahead of {other} {limits}, unlike elsewhere</source>
<translation>{name} va cerca de {size} por delante de {other} {limits}, a diferencia del resto</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>against {other}, {name} moves about {size} earlier than elsewhere {limits}</source>
<translation>respecto a {other}, {name} se mueve cerca de {size} antes que en el resto {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Elsewhere it peaks in {month}.</source>
<translation>En el resto, el pico llega en {month}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Elsewhere it comes around {month}.</source>
<translation>En el resto llega hacia {month}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>That is against other areas of their size.</source>
<translation>La comparación es con otras áreas de su tamaño.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It went from {early} {then} to {late} {now}. Elsewhere it went from {before} to {after}.</source>
<translation>Pasó de {early} {then} a {late} {now}. En el resto pasó de {before} a {after}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>There were {observed} {cases}, where the place's usual share would be {usual}.</source>
<translation>Hubo {observed} {cases}, cuando la parte habitual del lugar sería de {usual}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It averaged {then} against {there} elsewhere, and at other times {usual} against {others}.</source>
<translation>La media fue de {then} frente a {there} en el resto, y en otros momentos de {usual} frente a {others}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It averaged {inside}, against {outside} elsewhere.</source>
<translation>La media fue de {inside}, frente a {outside} en el resto.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>The report lists 1 more.</source>
<translation>El informe lista 1 más.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>The report lists {n} more.</source>
<translation>El informe lista {n} más.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Expected</source>
<translation>Esperados</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Observed</source>
<translation>Observados</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their {cases}</source>
<translation>su número de {cases}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Average</source>
<translation>Media</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their average of {name}</source>
<translation>su media de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Share</source>
<translation>Proporción</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their share of {name}</source>
<translation>su proporción de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Rate</source>
<translation>Tasa</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their crude rate of {name}</source>
<translation>su tasa bruta de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Its areas, with {figures}:</source>
<translation>Sus áreas, con {figures}:</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Counts under {n} are hidden, with the figures that would give them away.</source>
<translation>Los recuentos menores de {n} se ocultan, junto con las cifras que los revelarían.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Cluster</source>
<translation>Congl.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Certainty</source>
<translation>Certeza</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Mean of {name}</source>
<translation>Media de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Observed {name}</source>
<translation>Observados: {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Expected {name}</source>
<translation>Esperados: {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Ratio for {name}</source>
<translation>Razón para {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in an average year, in the cluster and elsewhere.</source>
<translation>{what} en un año medio, en el conglomerado y en el resto.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>The share of each category in the cluster, and what it is compared with.</source>
<translation>La proporción de cada categoría en el conglomerado, y aquello con lo que se compara.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>The share of {name} in the cluster, and what it is compared with.</source>
<translation>La proporción de {name} en el conglomerado, y aquello con lo que se compara.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster and elsewhere.</source>
<translation>{what} en el conglomerado y en el resto.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>How the two variables rise and fall in the cluster, against the other areas.</source>
<translation>Cómo suben y bajan las dos variables en el conglomerado, frente a las demás áreas.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>the crude rate of {name}</source>
<translation>la tasa bruta de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in each area.</source>
<translation>{what} en cada área.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Observed and expected {name} in the cluster.</source>
<translation>Número observado y esperado de {name} en el conglomerado.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster, divided by that {elsewhere}.</source>
<translation>{what} en el conglomerado, como razón de su valor {elsewhere}.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster, less that {elsewhere}.</source>
<translation>{what} en el conglomerado, menos su valor {elsewhere}.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Beyond the dotted line, chance is an unlikely explanation.</source>
<translation>Más allá de la línea de puntos, el azar es una explicación poco probable.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Only the first scan's maps are shown; later clusters had their own.</source>
<translation>Solo se muestran los mapas del primer análisis; los conglomerados posteriores tuvieron los suyos.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Shuffled maps</source>
<translation>Mapas barajados</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Simulated maps</source>
<translation>Mapas simulados</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>p = {p}</source>
<translation>p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Clusters, by number</source>
<translation>Conglomerados, por número</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Most unusual group</source>
<translation>Grupo más inusual</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Statistic of the best window</source>
<translation>Estadístico de la mejor ventana</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>K in this result</source>
<translation>K en este resultado</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Inertia held, %</source>
<translation>Inercia retenida, %</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/map_chart.py" />
<source>{n} km</source>
<translation>{n} km</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/map_chart.py" />
<source>{n} m</source>
<translation>{n} m</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>{name}, pooled</source>
<translation>{name}, agrupado</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>95% band</source>
<translation>Banda del 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Share (%)</source>
<translation>Proporción (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Share of {name} (%)</source>
<translation>Proporción de {name} (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>At other times</source>
<translation>En otros momentos</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Elsewhere</source>
<translation>En el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>hidden</source>
<translation>oculto</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>% of the year's average</source>
<translation>% de la media del año</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Cases</source>
<translation>Casos</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Cases, at the size of the map</source>
<translation>Casos, a la escala del mapa</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Variable {n}</source>
<translation>Variable {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Departure</source>
<translation>Desviación</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Departure from the rest, scaled</source>
<translation>Desviación del resto, escalada</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Periods compared</source>
<translation>Períodos comparados</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Excess</source>
<translation>Exceso</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Dip</source>
<translation>Caída</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Lower</source>
<translation>Más bajo</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>The two peaks</source>
<translation>Los dos picos</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>No difference</source>
<translation>Sin diferencia</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Ratio</source>
<translation>Razón</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Ratio to the rest</source>
<translation>Razón frente al resto</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>percentage points</source>
<translation>puntos porcentuales</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Difference from the rest</source>
<translation>Diferencia con el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Difference</source>
<translation>Diferencia</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Observed, pooled</source>
<translation>Observados, agrupados</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Others, middle 80%</source>
<translation>Otras, 80 % central</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Its areas</source>
<translation>Sus áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{n} of its areas</source>
<translation>{n} de sus áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{name}, median</source>
<translation>{name}, mediana</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Others, median</source>
<translation>Otras, mediana</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Selected</source>
<translation>Selección</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{value}, square-root scale</source>
<translation>{value}, escala de raíz cuadrada</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Group</source>
<translation>Grupo</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Cluster {rank}</source>
<translation>Conglomerado {rank}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Its period</source>
<translation>Su período</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>There are no cases to compare with.</source>
<translation>No hay casos con los que comparar.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>This chart is hidden, since it would give away counts under {n}.</source>
<translation>Este gráfico se oculta, porque revelaría recuentos menores de {n}.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Rate {unit}</source>
<translation>Tasa {unit}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Observed over expected</source>
<translation>Observados entre esperados</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Week beginning</source>
<translation>Semana del</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Quarter</source>
<translation>Trimestre</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Time</source>
<translation>Tiempo</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Hidden</source>
<translation>Oculto</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>In or around</source>
<translation>En o en torno a</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Largest places</source>
<translation>Lugares principales</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Mainly in</source>
<translation>Sobre todo en</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Category</source>
<translation>Categoría</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Measure</source>
<translation>Medida</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Also in</source>
<translation>También en</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Site</source>
<translation>Sitio</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Pattern</source>
<translation>Patrón</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Since</source>
<translation>Desde</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio (95% limits)</source>
<translation>Razón (IC del 95 %)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Inside</source>
<translation>Dentro</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Inside ({unit})</source>
<translation>Dentro ({unit})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>p-value</source>
<translation>Valor p</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>By chance</source>
<translation>Por azar</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Distinct</source>
<translation>Definido</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>no</source>
<translation>no</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Out of</source>
<translation>De un total de</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Expected share</source>
<translation>Proporción esperada</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>How much (95% limits)</source>
<translation>Cuánto (IC del 95 %)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{pattern}: from {early} to {late}</source>
<translation>{pattern}: de {early} a {late}</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>How much</source>
<translation>Cuánto</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Start</source>
<translation>Inicio</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>End</source>
<translation>Fin</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{name} inside</source>
<translation>{name} dentro</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{name} {elsewhere}</source>
<translation>{name} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio, lower 95% limit</source>
<translation>Razón, límite inferior del 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio, upper 95% limit</source>
<translation>Razón, límite superior del 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Relative risk</source>
<translation>Riesgo relativo</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Crude rate inside ({unit})</source>
<translation>Tasa bruta dentro ({unit})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Crude rate outside</source>
<translation>Tasa bruta fuera</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Share inside (%)</source>
<translation>Proporción dentro (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Share outside (%)</source>
<translation>Proporción fuera (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate ({standard})</source>
<translation>Tasa estandarizada ({standard})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate, lower 95% limit</source>
<translation>Tasa estandarizada, límite inferior del 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate, upper 95% limit</source>
<translation>Tasa estandarizada, límite superior del 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Centre</source>
<translation>Centro</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Radius</source>
<translation>Radio</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Radius (km)</source>
<translation>Radio (km)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Elongation</source>
<translation>Alargamiento</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Angle</source>
<translation>Ángulo</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Areas tested</source>
<translation>Áreas probadas</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Statistic</source>
<translation>Estadístico</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>K</source>
<translation>K</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Gumbel p-value</source>
<translation>Valor p de Gumbel</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Smooth map p-value</source>
<translation>Valor p, mapa suave</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Members</source>
<translation>Miembros</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Warnings</source>
<translation>Avisos</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{estimate} ({low} to {high})</source>
<translation>{estimate} ({low} a {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} more</source>
<translation>{n} más</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{first} and {last}</source>
<translation>{first} y {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{first} to {last}</source>
<translation>{first} a {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>in {time}</source>
<translation>en {time}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>on {time}</source>
<translation>el {time}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>between {first} and {last}</source>
<translation>entre {first} y {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>from {first} to {last}</source>
<translation>del {first} al {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>1 day</source>
<translation>1 día</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} days</source>
<translation>{n} días</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} years</source>
<translation>{n} años</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases deaths births admissions visits calls patients diagnoses events incidents accidents crashes crimes infections injuries notifications consultations people</source>
<translation>casos muertes nacimientos ingresos visitas llamadas pacientes diagnósticos eventos incidentes accidentes colisiones delitos infecciones lesiones notificaciones consultas personas</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a day</source>
<translation>por {n} al día</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a week</source>
<translation>por {n} a la semana</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a month</source>
<translation>por {n} al mes</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a quarter</source>
<translation>por {n} al trimestre</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a year</source>
<translation>por {n} al año</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n}</source>
<translation>por {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>the whole period</source>
<translation>todo el período</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>the value</source>
<translation>la variable</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}</source>
<translation>Conglomerados de {measures}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}, {first}</source>
<translation>Conglomerados de {measures}, {first}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}, {first} to {last}</source>
<translation>Conglomerados de {measures}, {first} a {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases</source>
<translation>casos</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases of {name}</source>
<translation>casos de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/first_page.py" />
<source>1 more finding follows this page.</source>
<translation>1 hallazgo más sigue a esta página.</translation>
</message>
<message>
<location filename="../../engine/publishing/first_page.py" />
<source>{n} more findings follow this page.</source>
<translation>{n} hallazgos más siguen a esta página.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>“{path}” cannot be written in that format.</source>
<translation>«{path}» no se puede escribir en ese formato.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>End its name with one of: {suffixes}. Only a .gpkg takes a layer's name.</source>
<translation>Termine su nombre con uno de estos: {suffixes}. Solo un .gpkg admite un nombre de capa.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>not all of it was written, perhaps for lack of space</source>
<translation>no se escribió entero, quizá por falta de espacio</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>“{path}” could not hold every name and value as it is; a GeoPackage can. {details}</source>
<translation>«{path}» no pudo conservar tal cual todos los nombres y valores; un GeoPackage sí puede. {details}</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The most unusual group, which is not significant</source>
<translation>El grupo más inusual, que no es significativo</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Cluster {rank}: {sentence}</source>
<translation>Conglomerado {rank}: {sentence}</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Chart</source>
<translation>Gráfico</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Map of the clusters</source>
<translation>Mapa de los conglomerados</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The other kinds of difference</source>
<translation>Los otros tipos de diferencia</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Cluster by cluster</source>
<translation>Conglomerado por conglomerado</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The areas by name</source>
<translation>Las áreas por su nombre</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Only the first {n} are numbered here. The report lists all.</source>
<translation>Aquí solo se numeran los {n} primeros. El informe los lista todos.</translation>
</message>
<message>
<location filename="../../engine/publishing/large_excess.py" />
<source>{area} had about {n} more {cases} than expected ({observed} against {expected}).</source>
<translation>{area} tuvo cerca de {n} {cases} más de lo esperado ({observed} frente a {expected}).</translation>
</message>
<message>
<location filename="../../engine/publishing/large_excess.py" />
<source>{area} is in no high cluster, but had about {n} more {cases} than expected ({observed} against {expected}).</source>
<translation>{area} no está en ningún conglomerado alto, pero tuvo cerca de {n} {cases} más de lo esperado ({observed} frente a {expected}).</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Above the rest</source>
<translation>Por encima del resto</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Below the rest</source>
<translation>Por debajo del resto</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Rising against the rest</source>
<translation>Sube frente al resto</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Falling against the rest</source>
<translation>Baja frente al resto</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Other pattern</source>
<translation>Otro patrón</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Further clusters overlap no stronger one, and are judged by the same maps.</source>
<translation>Los demás conglomerados no se solapan con ninguno más fuerte, y se juzgan con los mismos mapas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each further cluster comes from a new scan without the earlier ones.</source>
<translation>Cada conglomerado posterior procede de un nuevo análisis sin los anteriores.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Of the significant windows, the set without overlap that holds the most evidence is reported. Touching windows that differ in the same way are joined; this adds no test.</source>
<translation>De las ventanas significativas, se muestra el conjunto sin solapamiento que reúne más evidencia. Las ventanas contiguas que difieren del mismo modo se unen; esto no añade ninguna prueba.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The data on {variables} in {n} areas were searched for clusters. They cover {axis}. The method was the scan statistic “{method}” of SigFSS for QGIS {version}.</source>
<translation>Se buscaron conglomerados en los datos de {variables} de {n} áreas. Cubren {axis}. El método fue el estadístico de barrido «{method}» de SigFSS para QGIS {version}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Missing values ({n}) were interpolated.</source>
<translation>Los valores ausentes ({n}) se interpolaron.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the totals and the whole map's share at each time.</source>
<translation>Los casos esperados procedían de los totales y de la proporción de todo el mapa en cada fecha.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the totals and the whole map's overall share.</source>
<translation>Los casos esperados procedían de los totales y de la proporción global de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The cases were expected to be spread evenly over time.</source>
<translation>Se esperaba que los casos se repartieran por igual en el tiempo.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases were supplied, and scaled to the observed total.</source>
<translation>Los casos esperados se aportaron, y se escalaron al total observado.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the population and the whole map's rates at each time.</source>
<translation>Los casos esperados procedían de la población y de las tasas de todo el mapa en cada fecha.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the population and the whole map's overall rates.</source>
<translation>Los casos esperados procedían de la población y de las tasas globales de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The analysis was adjusted for {names}.</source>
<translation>El análisis se ajustó por {names}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Rates are crude.</source>
<translation>Las tasas son brutas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{shapes} held at most {limits}; small ones were centred on every area, and large ones on an evenly spread subset (thinned windows).</source>
<translation>Las ventanas ({shapes}) contenían como mucho {limits}. Las pequeñas se centraron en cada área, y las grandes en un subconjunto bien repartido (ventanas reducidas).</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Windows of more than {n} areas were made of blocks of neighbours.</source>
<translation>Las ventanas de más de {n} áreas se formaron con bloques de vecinos.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over periods of up to {length}, the long ones at wider steps (thinned periods). The start and end of each cluster were then searched for step by step.</source>
<translation>Cada una se probó en períodos de hasta {length}, los largos a pasos más anchos (períodos reducidos). El inicio y el fin de cada conglomerado se buscaron después paso a paso.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over every period of up to {length} that is still going on.</source>
<translation>Cada una se probó en todo período aún en curso de hasta {length}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over every period of up to {length}.</source>
<translation>Cada una se probó en todo período de hasta {length}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the population</source>
<translation>el {n} % de la población</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the expected cases</source>
<translation>el {n} % de los casos esperados</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the people</source>
<translation>el {n} % de las personas</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>a radius of {n} km</source>
<translation>un radio de {n} km</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>a radius of {n} map units</source>
<translation>un radio de {n} unidades del mapa</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the areas</source>
<translation>el {n} % de las áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n} areas</source>
<translation>{n} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>P-values come from {maps} (seed {seed}), and allow for the search over all these windows. Clusters with p ≤ {alpha} are reported.</source>
<translation>Los valores p proceden de {maps} (semilla {seed}), y tienen en cuenta la búsqueda en todas estas ventanas. Se muestran los conglomerados con p ≤ {alpha}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Of {n} maps that were planned, the rest were skipped once it was plain that no window is significant (Besag and Clifford's sequential p-value).</source>
<translation>De {n} mapas previstos, el resto se omitió al quedar claro que ninguna ventana es significativa (valor p secuencial de Besag y Clifford).</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Very small p-values were also estimated from a Gumbel fit to those maps.</source>
<translation>Los valores p muy pequeños también se estimaron con un ajuste de Gumbel a esos mapas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The recurrence interval is the length of a time step divided by the p-value.</source>
<translation>El intervalo de recurrencia es la duración de un período dividida por el valor p.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each cluster was tested again with spatial autocorrelation filtered out.</source>
<translation>Cada conglomerado se probó de nuevo tras filtrar la autocorrelación espacial.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>No reported window has more than {n} areas.</source>
<translation>Ninguna ventana mostrada tiene más de {n} áreas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>That holds for each term; a finding that a stronger one explains was left out.</source>
<translation>Eso vale para cada término; se excluyó todo hallazgo que otro más fuerte explica.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Outlines were then refined area by area; a p-value belongs to the window that was tested, and the other figures to its outline.</source>
<translation>Después los contornos se afinaron área por área. Un valor p corresponde a la ventana probada, y las demás cifras a su contorno.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Clusters are described against the areas in no cluster.</source>
<translation>Los conglomerados se describen frente a las áreas que no están en ninguno.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each cluster is described against all other areas.</source>
<translation>Cada conglomerado se describe frente a todas las demás áreas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Shares have exact binomial limits.</source>
<translation>Las proporciones tienen límites binomiales exactos.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Ratios of observed to expected cases have exact Poisson limits.</source>
<translation>Las razones entre casos observados y esperados tienen límites de Poisson exactos.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Rates were directly standardised by age ({standard}), with Dobson's limits.</source>
<translation>Las tasas se estandarizaron por edad con el método directo ({standard}), con los límites de Dobson.</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>the whole map</source>
<translation>todo el mapa</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} areas including {places}</source>
<translation>{n} áreas que incluyen {places}</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} areas around {place}</source>
<translation>{n} áreas en torno a {place}</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} of the {place}</source>
<translation>{n} de las {place}</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A p-value is the share of random maps with a cluster at least as strong. The smaller it is, the less likely chance.</source>
<translation>Un valor p es la proporción de mapas aleatorios con un conglomerado al menos igual de fuerte. Cuanto menor es, menos probable es el azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A p-value says how often the map's usual ups and downs would give a cluster at least as strong. The smaller it is, the less likely chance.</source>
<translation>Un valor p dice cada cuánto darían los altibajos habituales del mapa un conglomerado al menos igual de fuerte. Cuanto menor es, menos probable es el azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures in brackets are 95% limits. They are too narrow, because a cluster is found by searching for the extreme.</source>
<translation>Las cifras entre paréntesis son intervalos de confianza (IC) del 95 %. Son demasiado estrechos, porque un conglomerado se halla buscando lo extremo.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The 95% limits are too narrow, because a cluster is found by searching for the extreme.</source>
<translation>Los intervalos de confianza (IC) del 95 % son demasiado estrechos, porque un conglomerado se halla buscando lo extremo.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The counts on this map vary more than chance alone would make them, so some places would stand out anyway. Judge them by their ratios more than by their p-values.</source>
<translation>Los recuentos de este mapa varían más que por puro azar, así que algunos lugares destacarían de todos modos. Júzguelos por sus razones más que por sus valores p.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Later clusters' expected cases come from the map without the earlier ones.</source>
<translation>Los casos esperados de los conglomerados posteriores proceden del mapa sin los anteriores.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Outlines were redrawn after the test around the areas that differ most, so their figures overstate the difference.</source>
<translation>Los contornos se redibujaron tras la prueba en torno a las áreas que más difieren, así que sus cifras exageran la diferencia.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures are averages of areas, each weighted by its population.</source>
<translation>Las cifras son medias de áreas, cada una ponderada por su población.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures are averages of areas, each of which counts once.</source>
<translation>Las cifras son medias de áreas, y cada una cuenta una vez.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>This result holds no counts, so small ones could not be hidden.</source>
<translation>Este resultado no contiene recuentos, así que no se pudieron ocultar los pequeños.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>If the values are rates, small counts behind them are not hidden.</source>
<translation>Si los valores son tasas, no se ocultan los recuentos pequeños en que se basan.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>“By chance” is how often chance alone would give such a signal.</source>
<translation>«Por azar» dice cada cuánto daría el azar por sí solo una señal así.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A “distinct” cluster is more than the usual likeness of neighbours would give; any other is a real difference within a regional pattern.</source>
<translation>Un conglomerado «definido» supera lo que daría el parecido habitual entre vecinos. Cualquier otro es una diferencia real dentro de un patrón regional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases are those given with the data, scaled to the map's total.</source>
<translation>Los casos esperados son los aportados con los datos, escalados al total del mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases follow the whole map's rates at the same time, so a rise everywhere is no excess.</source>
<translation>Los casos esperados siguen las tasas de todo el mapa en la misma fecha, así que una subida general no es un exceso.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases follow the whole map's overall rates.</source>
<translation>Los casos esperados siguen las tasas globales de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>One unit more of {covariate} goes with {estimate} times the rate of {measure} (95% limits {low} to {high}).</source>
<translation>Una unidad más de {covariate} se asocia con {estimate} veces la tasa de {measure} (IC del 95 %: {low} a {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>One unit more of {covariate} goes with a change of {estimate} in {measure} (95% limits {low} to {high}).</source>
<translation>Una unidad más de {covariate} se asocia con un cambio de {estimate} en {measure} (IC del 95 %: {low} a {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>No cluster stands out from a smooth map, on which neighbours are simply alike. The differences are real: publish them as a regional pattern, not as distinct clusters.</source>
<translation>Ningún conglomerado destaca sobre un mapa suave, en el que los vecinos simplemente se parecen. Las diferencias son reales: publíquelas como un patrón regional, no como conglomerados definidos.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Cluster {ranks} also stands out from a smooth map, on which neighbours are simply alike: publish it as a distinct cluster.</source>
<translation>El conglomerado {ranks} también destaca sobre un mapa suave, en el que los vecinos simplemente se parecen: publíquelo como un conglomerado definido.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Clusters {ranks} also stand out from a smooth map, on which neighbours are simply alike: publish them as distinct clusters.</source>
<translation>Los conglomerados {ranks} también destacan sobre un mapa suave, en el que los vecinos simplemente se parecen: publíquelos como conglomerados definidos.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Publish the other significant ones as real differences within a regional pattern.</source>
<translation>Publique los demás significativos como diferencias reales dentro de un patrón regional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Publish the rest as real differences within a regional pattern.</source>
<translation>Publique el resto como diferencias reales dentro de un patrón regional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Analysis: SigFSS for QGIS {version}.</source>
<translation>Análisis: SigFSS para QGIS {version}.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Source: {source}.</source>
<translation>Fuente: {source}.</translation>
</message>
<message>
<location filename="../../engine/publishing/palette.py" />
<source>Darker: further from the other areas. ↑ rising, ↓ falling against them</source>
<translation>Más oscuro: más lejos de las demás áreas. ↑ sube, ↓ baja frente a ellas</translation>
</message>
<message>
<location filename="../../engine/publishing/palette.py" />
<source>Darker: further from the other areas</source>
<translation>Más oscuro: más lejos de las demás áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher</source>
<translation>más alto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower</source>
<translation>más bajo</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>above the typical area</source>
<translation>por encima del área típica</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>below the typical area</source>
<translation>por debajo del área típica</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rising against the rest</source>
<translation>sube frente al resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>falling against the rest</source>
<translation>baja frente al resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>excess for a time</source>
<translation>exceso pasajero</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>dip for a time</source>
<translation>caída pasajera</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower for a time</source>
<translation>más bajo por un tiempo</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier peak</source>
<translation>pico más temprano</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later peak</source>
<translation>pico más tardío</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>more variable</source>
<translation>más variable</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>less variable</source>
<translation>menos variable</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>larger swings</source>
<translation>oscilaciones mayores</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>smaller swings</source>
<translation>oscilaciones menores</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>one variable leads</source>
<translation>una variable se adelanta</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>variables move together</source>
<translation>variables más unidas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>variables move apart</source>
<translation>variables menos unidas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher grades</source>
<translation>grados más altos</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower grades</source>
<translation>grados más bajos</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>a different mix</source>
<translation>otro reparto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>different course</source>
<translation>otra evolución</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>mixed</source>
<translation>mixto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher, gap widening</source>
<translation>más alto, con brecha creciente</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower, gap widening</source>
<translation>más bajo, con brecha creciente</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier season</source>
<translation>temporada más temprana</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later season</source>
<translation>temporada más tardía</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>stronger season</source>
<translation>temporada más fuerte</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>weaker season</source>
<translation>temporada más débil</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier waves</source>
<translation>olas más tempranas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later waves</source>
<translation>olas más tardías</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>more erratic</source>
<translation>más errático</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>steadier</source>
<translation>más estable</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>shortfall for a time</source>
<translation>déficit pasajero</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose faster than elsewhere</source>
<translation>subió más deprisa que en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose while the rest did not</source>
<translation>subió, a diferencia del resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell more slowly than elsewhere</source>
<translation>bajó más despacio que en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell faster than elsewhere</source>
<translation>bajó más deprisa que en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell while the rest did not</source>
<translation>bajó, a diferencia del resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose more slowly than elsewhere</source>
<translation>subió más despacio que en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was {gap} higher. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} fue superior en {gap}. La media fue de {inside} frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was {gap} lower. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} fue inferior en {gap}. La media fue de {inside} frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was above that of the typical area. It was {inside} against {outside}</source>
<translation>{what} superó el nivel del área típica. Fue de {inside} frente a {outside}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was below that of the typical area. It was {inside} against {outside}</source>
<translation>{what} quedó por debajo del nivel del área típica. Fue de {inside} frente a {outside}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there was an excess {during}. In that time {what} averaged {inside} against {outside} {elsewhere}</source>
<translation>hubo un exceso {during}. En ese periodo, {what} fue de media {inside} frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there was a dip {during}. In that time {what} averaged {inside} against {outside} {elsewhere}</source>
<translation>hubo una caída {during}. En ese periodo, {what} fue de media {inside} frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was lower {during}. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} fue menor {during}. La media fue de {inside} frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} varied more over time. A typical swing was {inside}, against {outside} {elsewhere}</source>
<translation>{what} varió más con el tiempo. Una oscilación típica fue de {inside}, frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} varied less over time. A typical swing was {inside}, against {outside} {elsewhere}</source>
<translation>{what} varió menos con el tiempo. Una oscilación típica fue de {inside}, frente a {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were more {cases} than expected</source>
<translation>hubo más {cases} de lo esperado</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were fewer {cases} than expected</source>
<translation>hubo menos {cases} de lo esperado</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {cases} was higher than expected</source>
<translation>la proporción de {cases} fue mayor de lo esperado</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {cases} was lower than expected</source>
<translation>la proporción de {cases} fue menor de lo esperado</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>above its usual for a time</source>
<translation>un tiempo por encima de lo habitual</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>below its usual for a time</source>
<translation>un tiempo por debajo de lo habitual</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>elsewhere</source>
<translation>en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>outside the clusters</source>
<translation>fuera de los conglomerados</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the adjusted share of {name}</source>
<translation>la proporción ajustada de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {name}</source>
<translation>la proporción de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the adjusted rate of {name}</source>
<translation>la tasa ajustada de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the rate of {name}</source>
<translation>la tasa de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the ratio of observed to expected {name}</source>
<translation>la razón observados/esperados de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the number of {name} in an area</source>
<translation>el número de {name} por área</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{name} (adjusted)</source>
<translation>{name} (con ajuste)</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{finding}. The figures are hidden, to protect counts under {n}</source>
<translation>{finding}. Las cifras se ocultan, para proteger los recuentos menores de {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{n} points</source>
<translation>{n} puntos</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>throughout</source>
<translation>durante todo el período</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the number of {cases} was 1 where {expected} were expected. That is a ratio of {ratio} (95% limits {low} to {high})</source>
<translation>el número de {cases} fue 1 cuando se esperaban {expected}. Es una razón de {ratio} (IC del 95 %: {low} a {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were {observed} {cases} where {expected} were expected. That is a ratio of {ratio} (95% limits {low} to {high})</source>
<translation>hubo {observed} {cases} cuando se esperaban {expected}. Es una razón de {ratio} (IC del 95 %: {low} a {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{n} times as high</source>
<translation>{n} veces más</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>level</source>
<translation>igual</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{gap} above</source>
<translation>{gap} por encima</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{gap} below</source>
<translation>{gap} por debajo</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>moved differently than elsewhere</source>
<translation>evolucionó de otro modo que en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} {moved}. It went from {early} {then} to {late} {now}. That compares with a change from {before} to {after} {elsewhere}</source>
<translation>{what} {moved}. Pasó de {early} {then} a {late} {now}. En comparación, pasó de {before} a {after} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} peaked earlier. It reached {inside} {own}. The peak {elsewhere} was {outside}, {other}</source>
<translation>{what} llegó antes a su pico. Alcanzó {inside} {own}. El pico {elsewhere} fue de {outside}, {other}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} peaked later. It reached {inside} {own}. The peak {elsewhere} was {outside}, {other}</source>
<translation>{what} llegó más tarde a su pico. Alcanzó {inside} {own}. El pico {elsewhere} fue de {outside}, {other}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} took a different course than elsewhere, with no simple pattern</source>
<translation>{what} siguió otra evolución que en el resto, sin un patrón simple</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{text}. Taken together, the areas range from {lowest} {low} to {highest} {high}</source>
<translation>{text}. En conjunto, las áreas van de {lowest} {low} a {highest} {high}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the pattern of {cases} was “{pattern}”</source>
<translation>el patrón de {cases} fue «{pattern}»</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>No</source>
<translation>No</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>{first} … {last} ({n} fields)</source>
<translation>{first} … {last} ({n} campos)</translation>
</message>
<message>
<location filename="../../engine/publishing/report/notebook.py" />
<source>Read before you publish</source>
<translation>Léalo antes de publicar</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Writing the report</source>
<translation>Escribiendo el informe</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Left out for lack of data:</source>
<translation>Excluidas por falta de datos:</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>For the analyst</source>
<translation>Para quien analiza</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Effects that were taken out</source>
<translation>Efectos que se quitaron</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Could it be chance?</source>
<translation>¿Podría ser azar?</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>The windows that were tested</source>
<translation>Las ventanas que se probaron</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Settings</source>
<translation>Ajustes</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Finished</source>
<translation>Terminado</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Methods</source>
<translation>Métodos</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 period stands out</source>
<translation>1 período destaca</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No period stands out</source>
<translation>Ningún período destaca</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No significant cluster among {areas} areas</source>
<translation>Ningún conglomerado significativo entre {areas} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 regional difference among {areas} areas</source>
<translation>1 diferencia regional entre {areas} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} regional differences among {areas} areas</source>
<translation>{n} diferencias regionales entre {areas} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 cluster among {areas} areas</source>
<translation>1 conglomerado entre {areas} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} clusters among {areas} areas</source>
<translation>{n} conglomerados entre {areas} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{text}; 1 that may be chance is listed</source>
<translation>{text}; se lista 1 que puede ser azar</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{text}; {n} that may be chance are listed</source>
<translation>{text}; se listan {n} que pueden ser azar</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{measure}: {note}</source>
<translation>{measure}: {note}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>adjusted for {names}</source>
<translation>ajustado por {names}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>against the expected cases</source>
<translation>frente a los casos esperados</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>as given, not adjusted here</source>
<translation>tal como se aportó, sin ajuste aquí</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>crude rates</source>
<translation>tasas brutas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>crude shares</source>
<translation>proporciones brutas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind}, 1 area, p = {p}</source>
<translation>Conglomerado {rank}: {kind}, 1 área, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind} in {few} of {n} areas, p = {p}</source>
<translation>Conglomerado {rank}: {kind} en {few} de {n} áreas, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind}, {n} areas, p = {p}</source>
<translation>Conglomerado {rank}: {kind}, {n} áreas, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No cluster of up to {n} areas stands out</source>
<translation>No destaca ningún conglomerado de hasta {n} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No single area stands out</source>
<translation>Ninguna área destaca por sí sola</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No group of neighbouring areas differs from the rest by more than chance could explain.</source>
<translation>Ningún grupo de áreas vecinas difiere del resto más de lo que puede explicar el azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This does not prove that all areas are alike: a weak cluster can go unnoticed.</source>
<translation>Esto no prueba que todas las áreas sean iguales: un conglomerado débil puede pasar inadvertido.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Around no site do the areas differ by more than chance could explain.</source>
<translation>En torno a ningún sitio difieren las áreas más de lo que puede explicar el azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>A weak cluster can go unnoticed, and other places were not tested.</source>
<translation>Un conglomerado débil puede pasar inadvertido, y no se probaron otros lugares.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Nowhere are there {sought} to a degree that chance could not explain.</source>
<translation>En ningún lugar hay {sought} en un grado que el azar no pueda explicar.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In no period are there {sought} to a degree that chance could not explain.</source>
<translation>En ningún período hay {sought} en un grado que el azar no pueda explicar.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This does not prove that all periods are alike.</source>
<translation>Esto no prueba que todos los períodos sean iguales.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Around no site are there {sought} to a degree that chance could not explain.</source>
<translation>En torno a ningún sitio hay {sought} en un grado que el azar no pueda explicar.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Larger ones may exist: the report was limited to that size.</source>
<translation>Puede haberlos mayores: el informe se limitó a ese tamaño.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>That was plain after {n} of the {all} permutations, so the rest were not run.</source>
<translation>Quedó claro tras {n} de las {all} permutaciones, así que no se hicieron las demás.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>The most unusual is {place}. Its p-value of {p} is above the level of {alpha}.</source>
<translation>Lo más inusual: {place}. Su valor p de {p} supera el nivel de {alpha}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In {place}, {clauses}</source>
<translation>En {place}, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>On {place}, {clauses}</source>
<translation>En {place}, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Also, {clauses}</source>
<translation>Además, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>The cluster has {n} areas; the others show that much less, or not at all.</source>
<translation>El conglomerado tiene {n} áreas; las demás lo muestran mucho menos, o nada.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{p} (Gumbel estimate {gumbel})</source>
<translation>{p} (estimación de Gumbel {gumbel})</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{others} For the whole cluster, {p}.</source>
<translation>{others} Para todo el conglomerado, {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This may well be chance: {p}.</source>
<translation>Bien puede ser azar: {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Chance is an unlikely explanation: {p}.</source>
<translation>El azar es una explicación poco probable: {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Chance alone would give such a signal {interval}.</source>
<translation>El azar por sí solo daría una señal así {interval}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It lies around the site “{site}”, along the network.</source>
<translation>Está en torno al sitio «{site}», a lo largo de la red.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It is the area nearest to the site “{site}”.</source>
<translation>Es el área más cercana al sitio «{site}».</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its areas have their centres within {far} of the site “{site}”.</source>
<translation>Los centros de sus áreas están a menos de {far} del sitio «{site}».</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Much of that difference is there in the rest of the series too.</source>
<translation>Buena parte de esa diferencia existe también en el resto de la serie.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In all its areas {cases}.</source>
<translation>En todas sus áreas, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Over the whole series {cases}.</source>
<translation>En toda la serie, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In all its areas, over the whole series, {cases}.</source>
<translation>En todas sus áreas, en toda la serie, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its total shows no clear excess: {cases}.</source>
<translation>Su total no muestra un exceso claro: {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its total shows no clear shortfall: {cases}.</source>
<translation>Su total no muestra un déficit claro: {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>There, {name} swung {ratio} times as much from one time to the next.</source>
<translation>Allí, {name} osciló {ratio} veces más de una fecha a la siguiente.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>There, {name} swung only {percent}% as much from one time to the next.</source>
<translation>Allí, {name} osciló de una fecha a la siguiente solo un {percent} % de lo que el resto.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 time step</source>
<translation>1 período</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} time steps</source>
<translation>{n} períodos</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>at most once in {interval}</source>
<translation>como mucho una vez en {interval}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>about once in {interval}</source>
<translation>cerca de una vez en {interval}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It also stands out from a smooth map (p = {p}): it is a distinct cluster.</source>
<translation>También destaca sobre un mapa suave (p = {p}): es un conglomerado definido.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It does not stand out from a smooth map (p = {p}): it is part of a wider regional pattern.</source>
<translation>No destaca sobre un mapa suave (p = {p}): forma parte de un patrón regional más amplio.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Mean population: {n}.</source>
<translation>Población media: {n}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against the other times: {risk}.</source>
<translation>Riesgo relativo frente a los demás períodos: {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Crude rate: {inside}, against {outside} at other times.</source>
<translation>Tasa bruta: {inside}, frente a {outside} en otros momentos.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against all other places and times: {risk}.</source>
<translation>Riesgo relativo frente a todos los demás lugares y períodos: {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against the rest of the map: {risk}.</source>
<translation>Riesgo relativo frente al resto del mapa: {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Crude rate: {inside}, against {outside} on the rest of the map.</source>
<translation>Tasa bruta: {inside}, frente a {outside} en el resto del mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Age-standardised rate ({standard}): {rate} (95% limits {low} to {high}).</source>
<translation>Tasa estandarizada por edad ({standard}): {rate} (IC del 95 %: {low} a {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its own estimate</source>
<translation>Sombrear cada área según su propia estimación</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its ratio</source>
<translation>Sombrear cada área según su razón</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its difference</source>
<translation>Sombrear cada área según su diferencia</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Hidden, to protect counts under {n}</source>
<translation>Oculto, para proteger los recuentos menores de {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Days later than the map</source>
<translation>Días de retraso respecto al mapa</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Time steps later than the map</source>
<translation>Períodos de retraso respecto al mapa</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Gain on the map over the whole series</source>
<translation>Ganancia respecto al mapa en toda la serie</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Observed over expected cases, {period}</source>
<translation>Casos observados entre esperados, {period}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Each area's average, against the median of {typical}</source>
<translation>La media de cada área, frente a la mediana de {typical}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>{value} or less</source>
<translation>{value} o menos</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>{value} or more</source>
<translation>{value} o más</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the grades were higher</source>
<translation>los grados fueron más altos</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the grades were lower</source>
<translation>los grados fueron más bajos</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the mix of categories differed</source>
<translation>el reparto de las categorías fue distinto</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>where {share} was expected</source>
<translation>cuando se esperaba el {share}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>against {share} elsewhere</source>
<translation>frente al {share} en el resto</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>against {share} at other times</source>
<translation>frente al {share} en otros momentos</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the share of {name} was {share}, {against}. That is {cases} of {total}</source>
<translation>la proporción de {name} fue del {share}, {against}. Son {cases} de {total}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>“{name}”</source>
<translation>«{name}»</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}), against {other} on the rest of the map.</source>
<translation>{share} (IC del 95 %: {low} a {high}), frente al {other} en el resto del mapa.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}), against {other} at other times.</source>
<translation>{share} (IC del 95 %: {low} a {high}), frente al {other} en otros momentos.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}).</source>
<translation>{share} (IC del 95 %: {low} a {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Another {share} were “{name}”, {against}</source>
<translation>Otro {share} eran «{name}», {against}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Of {total}, {share} were “{name}”, {against}</source>
<translation>De {total}, el {share} eran «{name}», {against}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{name} ({observed} against {expected} expected)</source>
<translation>{name} ({observed} frente a {expected} esperados)</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Every stream carries it: {names}.</source>
<translation>Todas las fuentes lo muestran: {names}.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>It is carried by {names}, and hardly or not at all by {others}.</source>
<translation>Aparece en {names}, y poco o nada en {others}.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>Run the scan again.</source>
<translation>Ejecute el análisis de nuevo.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>The result that is stored with this layer is damaged.</source>
<translation>El resultado guardado con esta capa está dañado.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>The result that is stored with this layer comes from a newer version of SigFSS.</source>
<translation>El resultado guardado con esta capa es de una versión más reciente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>Update the plugin to see it.</source>
<translation>Actualice el complemento para verlo.</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>No data</source>
<translation>Sin datos</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not scanned</source>
<translation>No analizado</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>No significant cluster (p = {p})</source>
<translation>Ningún conglomerado significativo (p = {p})</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not in a cluster</source>
<translation>Fuera de conglomerados</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not in one of these clusters</source>
<translation>Fuera de estos conglomerados</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>This map shows: {term}.</source>
<translation>Este mapa muestra: {term}.</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>{votes} of {n} methods</source>
<translation>{votes} de {n} métodos</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is higher than elsewhere {places}.</source>
<translation>El nivel es más alto que en el resto {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is lower than elsewhere {places}.</source>
<translation>El nivel es más bajo que en el resto {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There were more {cases} than expected {places}.</source>
<translation>Hubo más {cases} de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There were fewer {cases} than expected {places}.</source>
<translation>Hubo menos {cases} de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The share of {cases} was higher than expected {places}.</source>
<translation>La proporción de {cases} fue mayor de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The share of {cases} was lower than expected {places}.</source>
<translation>La proporción de {cases} fue menor de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The grades were higher than expected {places}.</source>
<translation>Los grados fueron más altos de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The grades were lower than expected {places}.</source>
<translation>Los grados fueron más bajos de lo esperado {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The mix of categories was unusual {places}.</source>
<translation>El reparto de las categorías fue inusual {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is higher, and the gap is widening, {places}.</source>
<translation>El nivel es más alto, y la brecha crece, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is lower, and the gap is widening, {places}.</source>
<translation>El nivel es más bajo, y la brecha crece, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Rates are above the typical area's, with no clear excess, {places}.</source>
<translation>Las tasas superan las del área típica, sin un exceso claro, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Rates are below the typical area's, with no clear shortfall, {places}.</source>
<translation>Las tasas están por debajo de las del área típica, sin un déficit claro, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The trend is upward against the rest {places}.</source>
<translation>La tendencia es al alza frente al resto {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The trend is downward against the rest {places}.</source>
<translation>La tendencia es a la baja frente al resto {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was an excess {places}.</source>
<translation>Hubo un exceso {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was a dip {places}.</source>
<translation>Hubo una caída {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level was lower than elsewhere {places}.</source>
<translation>El nivel fue más bajo que en el resto {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The peak came earlier {places}.</source>
<translation>El pico llegó antes {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The peak came later {places}.</source>
<translation>El pico llegó más tarde {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The figures vary more over time {places}.</source>
<translation>Las cifras varían más con el tiempo {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The figures vary less over time {places}.</source>
<translation>Las cifras varían menos con el tiempo {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The waves are larger {places}.</source>
<translation>Las olas son mayores {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The waves are smaller {places}.</source>
<translation>Las olas son menores {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season comes earlier {places}.</source>
<translation>La temporada llega antes {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season comes later {places}.</source>
<translation>La temporada llega más tarde {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season is stronger {places}.</source>
<translation>La temporada es más fuerte {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season is weaker {places}.</source>
<translation>La temporada es más débil {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level lay above the place's usual {places}.</source>
<translation>El nivel estuvo por encima de lo habitual del lugar {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level lay below the place's usual {places}.</source>
<translation>El nivel estuvo por debajo de lo habitual del lugar {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was a shortfall {places}.</source>
<translation>Hubo un déficit {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>One variable runs ahead of another {places}.</source>
<translation>Una variable se adelanta a otra {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Two variables move together more closely {places}.</source>
<translation>Dos variables se mueven más a la par {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Two variables move together less closely {places}.</source>
<translation>Dos variables se mueven menos a la par {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The course differs, with no simple pattern, {places}.</source>
<translation>La evolución difiere, sin un patrón simple, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Some measures are higher and others lower {places}.</source>
<translation>Unas medidas son más altas y otras más bajas {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Nothing stands out among {n} areas</source>
<translation>Nada destaca entre {n} áreas</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>in {places}</source>
<translation>en {places}</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Analysed on {day}</source>
<translation>Análisis del {day}</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The values look like counts, so a place may stand out just for its population.</source>
<translation>Los valores parecen recuentos, así que un lugar puede destacar solo por su población.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A finding shows where to look, not the cause.</source>
<translation>Un hallazgo indica dónde mirar, no la causa.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis adds up {measures} over the whole map, and compares periods {during}.</source>
<translation>Este análisis suma {measures} en todo el mapa, y compara períodos {during}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis compares {measures} in {n} areas.</source>
<translation>Este análisis compara {measures} en {n} áreas.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis compares {measures} in {n} areas {during}.</source>
<translation>Este análisis compara {measures} en {n} áreas {during}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It looks only around {sites}.</source>
<translation>Solo busca en torno a {sites}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It makes {n} findings that chance would not explain; a place can have several.</source>
<translation>Da {n} hallazgos que el azar no explicaría; un lugar puede tener varios.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It finds {n} places that differ by more than chance would explain.</source>
<translation>Encuentra {n} lugares que difieren más de lo que explicaría el azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Clusters of more than {n} areas are not reported.</source>
<translation>No se informan los conglomerados de más de {n} áreas.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>No other place stands out.</source>
<translation>Ningún otro lugar destaca.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The places with a p-value over {p} are listed, but may well be chance.</source>
<translation>Los lugares con un valor p mayor que {p} se listan, pero bien pueden ser azar.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Cluster {ranks} differs outside its period too.</source>
<translation>El conglomerado {ranks} difiere también fuera de su período.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Clusters {ranks} differ outside their periods too.</source>
<translation>Los conglomerados {ranks} difieren también fuera de sus períodos.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Age is allowed for only if the expected cases that came with the data do so.</source>
<translation>La edad solo se tiene en cuenta si lo hacen los casos esperados aportados con los datos.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {fields}.</source>
<translation>Ajustado por {fields}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {names}, but for nothing else.</source>
<translation>Ajustado por {names}, y por nada más.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {names}, but not for age or anything else.</source>
<translation>Ajustado por {names}, pero no por edad ni por nada más.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Not adjusted for age or anything else.</source>
<translation>Sin ajustar por edad ni por nada más.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Each area is compared with its own past, which allows for what does not change.</source>
<translation>Cada área se compara con su pasado, lo que tiene en cuenta lo que no cambia.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A period may stand out just because the population has aged.</source>
<translation>Un período puede destacar solo porque la población ha envejecido.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A place may stand out just because its people are older or younger.</source>
<translation>Un lugar puede destacar solo porque su población es mayor o más joven.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The values are compared as they were given.</source>
<translation>Los valores se comparan tal como se aportaron.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>It is not known which row of “{table}” belongs to which area.</source>
<translation>No se sabe qué fila de «{table}» pertenece a qué área.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>Choose the key of the areas and the key in the table: a code or name in both.</source>
<translation>Elija la clave de las áreas y la clave en la tabla: un código o nombre que esté en ambas.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{notice} That was taken to mean no cases.</source>
<translation>{notice} Eso se tomó como cero casos.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>1 of the {total} rows of “{table}” falls outside the areas of “{layer}”, or has no place, and was not counted.</source>
<translation>1 de las {total} filas de «{table}» cae fuera de las áreas de «{layer}», o no tiene ubicación, y no se contó.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{n} of the {total} rows of “{table}” fall outside the areas of “{layer}”, or have no place, and were not counted.</source>
<translation>{n} de las {total} filas de «{table}» caen fuera de las áreas de «{layer}», o no tienen ubicación, y no se contaron.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>1 row of “{table}” has no key and was not used.</source>
<translation>1 fila de «{table}» no tiene clave y no se usó.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{n} rows of “{table}” have no key and were not used.</source>
<translation>{n} filas de «{table}» no tienen clave y no se usaron.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>feature {id}</source>
<translation>objeto {id}</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>“{layer}” has {n} features, and a scan takes at most {most} areas.</source>
<translation>«{layer}» tiene {n} objetos, y un análisis admite como mucho {most} áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>Scan one region at a time, or merge small areas. If the layer repeats each area for each time, choose its time field.</source>
<translation>Analice una región cada vez, o fusione las áreas pequeñas. Si la capa repite cada área en cada fecha, elija su campo de tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>{place} is empty.</source>
<translation>{place} está vacío.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>Fill in the key, or filter that feature out.</source>
<translation>Complete la clave, o excluya ese objeto con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>1 feature of “{layer}” has no geometry and was left out: {features}.</source>
<translation>1 objeto de «{layer}» no tiene geometría y se excluyó: {features}.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>{n} features of “{layer}” have no geometry and were left out: {features}.</source>
<translation>{n} objetos de «{layer}» no tienen geometría y se excluyeron: {features}.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>row {n}</source>
<translation>fila {n}</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>time {n}</source>
<translation>tiempo {n}</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>variable {n}</source>
<translation>variable {n}</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>covariate {n}</source>
<translation>covariable {n}</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>This method cannot use that exposure.</source>
<translation>Este método no puede usar esa exposición.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give a share its total or its controls. Categories add up to their own total.</source>
<translation>Dé a una proporción su total o sus controles. Las categorías suman su propio total.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>The values are not 1 for a case and 0 for a control, and have no total.</source>
<translation>Los valores no son 1 para un caso y 0 para un control, y no tienen total.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give the total or the controls as the exposure.</source>
<translation>Indique el total o los controles como exposición.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>The network does not give the lengths of links among {n} areas.</source>
<translation>La red no da las longitudes de los enlaces entre {n} áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give a square matrix of lengths, with 0 where there is no link.</source>
<translation>Indique una matriz cuadrada de longitudes, con 0 donde no hay enlace.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>{name} is not an array of numbers ({error}).</source>
<translation>{name} no es una matriz de números ({error}).</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give numbers only, with NaN where a value is missing.</source>
<translation>Indique solo números, con NaN donde falte un valor.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>{name} has the shape {shape}.</source>
<translation>{name} tiene la forma {shape}.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>It should be: {expected}.</source>
<translation>Debería ser: {expected}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Old and new codes were given, but “{layer}” has no key.</source>
<translation>Se indicaron códigos antiguos y nuevos, pero «{layer}» no tiene clave.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Choose the key of the areas (AREA_KEY).</source>
<translation>Elija la clave de las áreas (AREA_KEY).</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>None of the old and new codes ({codes}) is a key of “{layer}” ({keys}).</source>
<translation>Ninguno de los códigos antiguos y nuevos ({codes}) es una clave de «{layer}» ({keys}).</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Link each old code to one that the map has.</source>
<translation>Enlace cada código antiguo con uno que tenga el mapa.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>“{table}” does not have two columns of codes.</source>
<translation>«{table}» no tiene dos columnas de códigos.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Give a column of old codes and one of new ones, with a row for each change.</source>
<translation>Indique una columna de códigos antiguos y otra de nuevos, con una fila por cambio.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>These codes are scanned as one area: {groups}.</source>
<translation>Estos códigos se analizan como una sola área: {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>{n} areas are each made of several codes: {groups}.</source>
<translation>{n} áreas constan cada una de varios códigos: {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Some look like the parts of {areas}, and can be joined to it.</source>
<translation>Algunas parecen partes de {areas}, y pueden unirse a ella.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Some look like the parts of {areas}, and can be joined to these.</source>
<translation>Algunas parecen partes de {areas}, y pueden unirse a ellas.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Join them</source>
<translation>Unirlas</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only up to {before}, and {others} only from {time} on.</source>
<translation>{code} solo tiene valores hasta {before}, y {others} solo desde {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only up to {before}, and {others} rises by as much in {time}.</source>
<translation>{code} solo tiene valores hasta {before}, y {others} sube otro tanto en {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only from {time} on, and {others} falls by as much then.</source>
<translation>{code} solo tiene valores desde {time}, y {others} baja entonces otro tanto.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>There are {n} more such changes.</source>
<translation>Hay {n} cambios más como este.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>Areas that were renamed, merged or split look so, and make false clusters. Old and new codes can join them.</source>
<translation>Las áreas renombradas, fusionadas o divididas se ven así, y crean conglomerados falsos. Los códigos antiguos y nuevos pueden unirlas.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>They are different areas</source>
<translation>Son áreas distintas</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Only {read} of the {count} features of “{layer}” could be read.</source>
<translation>Solo se pudieron leer {read} de los {count} objetos de «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Check that its file is whole, or that its connection holds. If features were deleted outside QGIS, reload the layer. Then run again.</source>
<translation>Compruebe que su archivo está entero, o que su conexión se mantiene. Si se borraron objetos fuera de QGIS, recargue la capa. Luego ejecute de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Only {read} features of “{layer}” were read, of about {count}. That count is an estimate, but if the connection was lost the result is of part of the data: run again.</source>
<translation>Solo se leyeron {read} objetos de «{layer}», de unos {count}. Esa cifra es una estimación, pero si se perdió la conexión el resultado es de una parte de los datos: ejecute de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>A place takes two coordinates, not these: {fields}.</source>
<translation>Una ubicación lleva dos coordenadas, no estas: {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Choose the longitude and the latitude, or x and y.</source>
<translation>Elija la longitud y la latitud, o x e y.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>No point of “{table}” lies in “{layer}”.</source>
<translation>Ningún punto de «{table}» cae en «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Check the coordinate reference systems of both, and their filters.</source>
<translation>Compruebe los sistemas de coordenadas de ambas, y sus filtros.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Rows are placed by “{x}” and “{y}”, in the system of “{layer}”.</source>
<translation>Las filas se ubican por «{x}» y «{y}», en el sistema de «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Rows are placed by “{x}” and “{y}”, as degrees (WGS 84).</source>
<translation>Las filas se ubican por «{x}» y «{y}», en grados (WGS 84).</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>By “{x}” and “{y}”, no row of “{table}” lies in “{layer}”.</source>
<translation>Según «{x}» y «{y}», ninguna fila de «{table}» cae en «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Check that the two are not swapped. They must be degrees, or in the areas' own coordinate reference system. For another, add the table as a layer of points.</source>
<translation>Compruebe que no están intercambiadas. Deben estar en grados, o en el sistema de coordenadas de las áreas. Para otro, añada la tabla como capa de puntos.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>“{layer}” has points, so no case can lie inside its areas.</source>
<translation>«{layer}» tiene puntos, así que ningún caso puede caer dentro de sus áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Choose a layer of polygons, or a key for the areas and one for the cases.</source>
<translation>Elija una capa de polígonos, o una clave para las áreas y otra para los casos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” holds small counts but no 0, so absent rows were taken to mean no cases. Say what blanks mean (BLANKS) to confirm or to change that.</source>
<translation>«{table}» tiene recuentos pequeños pero ningún 0, así que las filas ausentes se tomaron como cero casos. Diga qué significan los vacíos (BLANKS) para confirmarlo o cambiarlo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” has no 0, and {share}% of its counts are dashes, empty cells or absent rows.</source>
<translation>«{table}» no tiene ningún 0, y el {share} % de sus recuentos son guiones, celdas vacías o filas ausentes.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>If these mean no cases, say so: taken as not known, they make the rates too high.</source>
<translation>Si significan cero casos, indíquelo: tomados como desconocidos, elevan demasiado las tasas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>The people of absent rows must then come from a table of their own.</source>
<translation>La población de las filas ausentes debe venir entonces de una tabla propia.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Its smallest count is {least}: if smaller ones were withheld, state the threshold (SUPPRESSED_BELOW).</source>
<translation>Su menor recuento es {least}: si se suprimieron otros menores, indique el umbral (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” lacks rows for some groups ({groups}) in {areas}.</source>
<translation>A «{table}» le faltan filas de algunos grupos ({groups}) en {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Those time steps count as missing there. If absent rows mean no cases, say so.</source>
<translation>Esos períodos cuentan allí como ausentes. Si las filas ausentes significan cero casos, indíquelo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Unless these had no cases, the sums there are too low, and can make up a false cluster.</source>
<translation>Salvo que no tuvieran casos, las sumas son allí demasiado bajas, y pueden crear un conglomerado falso.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 withheld count of “{table}” ({share}%) was drawn at random below its threshold. Figures that include it are estimates.</source>
<translation>1 recuento suprimido de «{table}» ({share} %) se sorteó por debajo de su umbral. Las cifras que lo incluyen son estimaciones.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} withheld counts of “{table}” ({share}%) were drawn at random below their threshold. They follow the whole map's rates, so they make no cluster but can weaken one. Figures that include them are estimates.</source>
<translation>{n} recuentos suprimidos de «{table}» ({share} %) se sortearon por debajo de su umbral. Siguen las tasas de todo el mapa, así que no crean conglomerados, pero pueden debilitar uno. Las cifras que los incluyen son estimaciones.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 count of “{table}” is withheld, and was taken as not known. If it is a small one, state the threshold (SUPPRESSED_BELOW).</source>
<translation>1 recuento de «{table}» está suprimido, y se tomó como desconocido. Si es pequeño, indique el umbral (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} counts of “{table}” are withheld, and were taken as not known, which can make a false cluster. If they are the small ones, state the threshold (SUPPRESSED_BELOW).</source>
<translation>{n} recuentos de «{table}» están suprimidos, y se tomaron como desconocidos, lo que puede crear un conglomerado falso. Si son los pequeños, indique el umbral (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 sum of rows of “{table}” has a withheld part, and was taken as not known.</source>
<translation>1 suma de filas de «{table}» tiene una parte suprimida, y se tomó como desconocida.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} sums of rows of “{table}” have a withheld part, and were taken as not known, which can make a false cluster. Scan the table by its own time steps and groups, or get the sums from the publisher.</source>
<translation>{n} sumas de filas de «{table}» tienen una parte suprimida, y se tomaron como desconocidas, lo que puede crear un conglomerado falso. Analice la tabla por sus propios períodos y grupos, o pida las sumas a quien la publica.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” has no count at all for {times}, where about {usual} cases are usual. These time steps were taken to have few or none: check that no data is lacking.</source>
<translation>«{table}» no tiene ningún recuento para {times}, cuando lo habitual son unos {usual} casos. Se supuso que esos períodos tienen pocos o ninguno: compruebe que no faltan datos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Areas that have no row in “{table}” were taken to have no cases, though many would be expected in {areas}. If the table does not cover them, filter them out.</source>
<translation>Las áreas sin fila en «{table}» se tomaron como sin casos, aunque se esperarían muchos en {areas}. Si la tabla no las cubre, exclúyalas con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/cases.py" />
<source>The values of {areas} are plain means of their codes, since “{table}” has no population to weigh them by. Scan cases, or add the population, to be exact.</source>
<translation>Los valores de {areas} son medias simples de sus códigos, porque «{table}» no tiene población con que ponderarlos. Para ser exacto, analice casos o añada la población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>“{table}” has both a field with the category and several values.</source>
<translation>«{table}» tiene a la vez un campo de categoría y varios valores.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Choose only the field that counts the people, or none if each row is one.</source>
<translation>Elija solo el campo que cuenta las personas, o ninguno si cada fila es una.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>1 person in “{table}” has nothing in “{field}”, and was left out.</source>
<translation>1 persona de «{table}» no tiene nada en «{field}», y se excluyó.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>{n} people in “{table}” have nothing in “{field}”, and were left out.</source>
<translation>{n} personas de «{table}» no tienen nada en «{field}», y se excluyeron.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, field “{field}” has only one category: {levels}.</source>
<translation>En «{table}», el campo «{field}» solo tiene una categoría: {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, field “{field}” has {n} categories: {levels}.</source>
<translation>En «{table}», el campo «{field}» tiene {n} categorías: {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>A share needs two. A scan of categories takes up to {most}. Choose another field, or group its values.</source>
<translation>Una proporción necesita dos. Un análisis de categorías admite hasta {most}. Elija otro campo, o agrupe sus valores.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>The order of the categories lacks these of “{field}” in “{table}”: {lacking}.</source>
<translation>Al orden de las categorías le faltan estas de «{field}» en «{table}»: {lacking}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Add them to it (CATEGORY_ORDER), between semicolons, or filter their rows out.</source>
<translation>Añádalas (CATEGORY_ORDER), separadas por punto y coma, o excluya sus filas con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, the order of “{field}” is not known: {levels}.</source>
<translation>En «{table}» no se conoce el orden de «{field}»: {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>List them all from the lowest to the highest, between semicolons, as the order of the categories (CATEGORY_ORDER). Filter out any rows that have no place in that order.</source>
<translation>Enumérelas todas de menor a mayor, separadas por punto y coma, como orden de las categorías (CATEGORY_ORDER). Excluya las filas que no tengan sitio en ese orden.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Name the one that is a case, as the order of the categories (CATEGORY_ORDER).</source>
<translation>Nombre la que es un caso, como orden de las categorías (CATEGORY_ORDER).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>{place} holds a population that is negative.</source>
<translation>{place} contiene una población negativa.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>Correct it, or list it among the codes for missing values.</source>
<translation>Corríjala, o inclúyala en los códigos de valores ausentes.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>The time steps of the population in “{table}” ({known}) are not of the same kind as those of the cases ({times}).</source>
<translation>Los períodos de la población en «{table}» ({known}) no son del mismo tipo que los de los casos ({times}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>Write the years of both in full, or choose a single field as the population.</source>
<translation>Escriba completos los años de ambas, o elija un solo campo como población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>The population was estimated where “{table}” does not give it: at {times}, in {areas}. It runs straight between the known figures, and stays level before the first and after the last.</source>
<translation>La población se estimó donde «{table}» no la da: en {times}, en {areas}. Sigue una recta entre las cifras conocidas, y se mantiene constante antes de la primera y después de la última.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>all areas</source>
<translation>todas las áreas</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>1 negative count of “{table}” was taken off the time steps just before it, in {areas}.</source>
<translation>1 recuento negativo de «{table}» se restó de los períodos justo anteriores, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>{n} negative counts of “{table}” were taken off the time steps just before them, in {areas}.</source>
<translation>{n} recuentos negativos de «{table}» se restaron de los períodos justo anteriores, en {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>The earlier time steps had {n} too few for that, so the total is higher than the table's.</source>
<translation>A los períodos anteriores les faltaban {n} para ello, así que el total supera el de la tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, field “{field}” is the same for all areas.</source>
<translation>En «{layer}», el campo «{field}» es igual en todas las áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Leave it out of the fields that are allowed for.</source>
<translation>Quítelo de los campos que se tienen en cuenta.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, {fields} make {n} effects, too many for {areas} areas.</source>
<translation>En «{layer}», {fields} dan {n} efectos, demasiados para {areas} áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Allow for fewer fields, or for a field with fewer categories.</source>
<translation>Tenga en cuenta menos campos, o un campo con menos categorías.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, one of {fields} follows from the others.</source>
<translation>En «{layer}», uno de {fields} se deduce de los demás.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Leave one of them out.</source>
<translation>Quite uno de ellos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>“{field}” has only {n} different values ({levels}), and was taken for a quantity. If they are codes of categories, say so, or what they explain can pass for a cluster.</source>
<translation>«{field}» solo tiene {n} valores distintos ({levels}), y se tomó como una cantidad. Si son códigos de categorías, indíquelo, o lo que explican puede pasar por un conglomerado.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>They are categories</source>
<translation>Son categorías</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>It is a quantity</source>
<translation>Es una cantidad</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>{field} {level} against {usual}</source>
<translation>{field} {level} frente a {usual}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>{place} has no value.</source>
<translation>{place} no tiene valor.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Fill it in, filter that area out, or do not allow for this field.</source>
<translation>Complételo, excluya esa área con un filtro, o no tenga en cuenta este campo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>{n} rows of “{table}” repeat earlier rows, as when a file is exported twice. The first is {row}.</source>
<translation>{n} filas de «{table}» repiten filas anteriores, como cuando un archivo se exporta dos veces. La primera: {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>1 case of “{table}” is listed twice, with the same “{field}”, place and date: {row}.</source>
<translation>1 caso de «{table}» figura dos veces, con igual «{field}», lugar y fecha: {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>{n} cases of “{table}” are listed twice, with the same “{field}”, place and date. The first is {row}.</source>
<translation>{n} casos de «{table}» figuran dos veces, con igual «{field}», lugar y fecha. El primero: {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>They are different cases</source>
<translation>Son casos distintos</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>Each case was counted once.</source>
<translation>Cada caso se contó una vez.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>All rows were counted, which can make a false outbreak.</source>
<translation>Se contaron todas las filas, lo que puede crear un brote falso.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>Count each once</source>
<translation>Contar cada uno una vez</translation>
</message>
<message>
<location filename="../../engine/reading/counting/exposure.py" />
<source>In “{table}”, the population is the same for every value of {fields}, and was added up. If these rows repeat the same people, the rates are too low: give each group its own.</source>
<translation>En «{table}», la población es la misma para cada valor de {fields}, y se sumó. Si esas filas repiten a las mismas personas, las tasas son demasiado bajas: dé a cada grupo la suya.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/exposure.py" />
<source>Groups of “{population}” that have no row in “{table}” were left out of the rates: {groups}.</source>
<translation>Los grupos de «{population}» sin fila en «{table}» se excluyeron de las tasas: {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>In field “{field}” of “{table}”, these were taken for the same group: {pairs}.</source>
<translation>En el campo «{field}» de «{table}», estos se tomaron como un mismo grupo: {pairs}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>They are different groups</source>
<translation>Son grupos distintos</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>In field “{field}” of “{table}”, some areas write {rare} where others write {usual}: {areas}. Taken for different groups, they hide any difference of those areas.</source>
<translation>En el campo «{field}» de «{table}», unas áreas escriben {rare} donde otras escriben {usual}: {areas}. Tomados como grupos distintos, ocultan cualquier diferencia de esas áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>Spell the groups alike, or say which are the same.</source>
<translation>Escriba los grupos igual, o diga cuáles son el mismo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/joining.py" />
<source>In “{table}”, the figures of {codes} equal those of the codes that they are joined with, and were counted twice. Take these out of the old and new codes, or filter the rows out.</source>
<translation>En «{table}», las cifras de {codes} igualan las de los códigos con que se unen, y se contaron dos veces. Quítelos de los códigos antiguos y nuevos, o excluya las filas con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has too many different time steps ({n}).</source>
<translation>«{layer}» tiene demasiadas fechas distintas ({n}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Round the time steps to weeks, months or years, and add up or average the rows.</source>
<translation>Redondee las fechas a semanas, meses o años, y sume o promedie las filas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>In “{layer}”, splitting by {fields} makes too many groups ({n}).</source>
<translation>En «{layer}», dividir por {fields} da demasiados grupos ({n}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has {n} rows for {area}.</source>
<translation>«{layer}» tiene {n} filas para {area}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has {n} rows for {area} at {time}.</source>
<translation>«{layer}» tiene {n} filas para {area} en {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Rows of “{table}” that differ in {fields} were added up. If they do not count different people, filter the table.</source>
<translation>Se sumaron las filas de «{table}» que difieren en {fields}. Si no cuentan a personas distintas, filtre la tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Most values come from 1 row, but some from several, in {areas}. Check for doubled rows.</source>
<translation>La mayoría de los valores viene de 1 fila, pero algunos de varias, en {areas}. Busque filas duplicadas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Most values come from {n} rows, but some from more or fewer, in {areas}. Check for rows that are absent or doubled.</source>
<translation>La mayoría de los valores viene de {n} filas, pero algunos de más o de menos, en {areas}. Busque filas ausentes o duplicadas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/measures.py" />
<source>expected cases</source>
<translation>casos esperados</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>{place} holds a population of {odd} for {time}, against {usual} for {other}.</source>
<translation>{place} contiene una población de {odd} para {time}, frente a {usual} para {other}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>A digit may be lost or added, or the file cut off. Correct it, or get it again.</source>
<translation>Puede faltar o sobrar un dígito, o el archivo puede estar cortado. Corríjalo, u obténgalo de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>The population is right</source>
<translation>La población es correcta</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Give the population in a table of its own, or add the rows that have no cases.</source>
<translation>Indique la población en una tabla propia, o añada las filas sin casos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Give a table of populations</source>
<translation>Indicar una tabla de poblaciones</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Nobody lives there</source>
<translation>Allí no vive nadie</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>“{table}” has no row without cases, so it lacks the people of some groups in {areas}. Their rates would be too high, and make false clusters.</source>
<translation>«{table}» no tiene filas sin casos, así que le falta la población de algunos grupos en {areas}. Sus tasas serían demasiado altas, y crearían conglomerados falsos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>“{table}” has no row without cases, so areas that had none lack a population and were left out. Small areas that remain then look too high.</source>
<translation>«{table}» no tiene filas sin casos, así que las áreas que no los tuvieron carecen de población y se excluyeron. Las áreas pequeñas que quedan parecen entonces demasiado altas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the population, and leave “Divide by the population” on.</source>
<translation>Elija la población, y deje activado «Dividir por la población».</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Categories add up to their own total, so they take no population.</source>
<translation>Las categorías suman su propio total, así que no llevan población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Clear the population.</source>
<translation>Quite la población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>A share cannot be taken of expected cases.</source>
<translation>No se puede tomar una proporción de casos esperados.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Give the total or the controls, or use the Poisson scan.</source>
<translation>Indique el total o los controles, o use el análisis de Poisson.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Late reports are not allowed for in a share, whose total is as late as its cases.</source>
<translation>Las notificaciones tardías no se tienen en cuenta en una proporción, cuyo total llega tan tarde como sus casos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Clear the date of report (REPORT_FIELD).</source>
<translation>Quite la fecha de notificación (REPORT_FIELD).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The {method} scan needs a population, or expected cases.</source>
<translation>El análisis «{method}» necesita una población, o casos esperados.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} With cases alone, use the space-time permutation scan.</source>
<translation>{remedy} Si solo tiene casos, use la permutación espacio-temporal.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The areas cannot weigh by their population, because none was chosen.</source>
<translation>Las áreas no pueden ponderarse por su población, porque no se eligió ninguna.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the population, or leave the weight of the areas automatic.</source>
<translation>Elija la población, o deje automático el peso de las áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>To adjust for {fields}, the values must be cases with a population.</source>
<translation>Para ajustar por {fields}, los valores deben ser casos con una población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The population of the areas' layer is not split by {fields}.</source>
<translation>La población de la capa de las áreas no está dividida por {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Give a population for each group, in the table or in one of its own; or add the rows up instead of adjusting.</source>
<translation>Indique una población por grupo, en la tabla o en una propia; o sume las filas en vez de ajustar.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>In “{table}”, nearly every place has one time only, so it looks like a list of events. These must first be counted by area and period.</source>
<translation>En «{table}» casi cada lugar tiene una sola fecha, así que parece una lista de eventos. Primero hay que contarlos por área y período.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose a layer of polygons as the areas, and this one as the table. Then count the list of cases by day, week, month or year (COUNT_BY).</source>
<translation>Elija una capa de polígonos como áreas, y esta como tabla. Luego cuente la lista de casos por día, semana, mes o año (COUNT_BY).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Every value of “{table}” is 1, so it looks like a list of cases.</source>
<translation>Todos los valores de «{table}» son 1, así que parece una lista de casos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the period to count them by.</source>
<translation>Elija el período por el que contarlos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} If the values are no cases, give all areas the same weight (WEIGHTING).</source>
<translation>{remedy} Si los valores no son casos, dé el mismo peso a todas las áreas (WEIGHTING).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value} cases, at {time}.</source>
<translation>{place} contiene {value} casos, en {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} If it corrects earlier counts, say so.</source>
<translation>{remedy} Si corrige recuentos anteriores, indíquelo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Take it off the earlier counts</source>
<translation>Restarlo de los recuentos anteriores</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value} at {time}, but this scan needs whole numbers of cases.</source>
<translation>{place} contiene {value} en {time}, pero este análisis necesita números enteros de casos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the field with the counts, not rates or averages; or use the recommended analysis (sigterms).</source>
<translation>Elija el campo de los recuentos, no tasas ni medias; o use el análisis recomendado (sigterms).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>“{table}” has no cases of {name} from {first} to {last}.</source>
<translation>«{table}» no tiene casos de {name} de {first} a {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>“{table}” has no cases of {name}.</source>
<translation>«{table}» no tiene casos de {name}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Check the field of the cases, the table's filter and the period.</source>
<translation>Compruebe el campo de los casos, el filtro de la tabla y el período.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Leave that field out, or check the table's filter and the period.</source>
<translation>Quite ese campo, o compruebe el filtro de la tabla y el período.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} has cases for {group}, but “{source}” has no population for that group.</source>
<translation>{place} tiene casos para {group}, pero «{source}» no tiene población para ese grupo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Spell the groups alike in both, add its population, or filter those rows out.</source>
<translation>Escriba los grupos igual en ambas, añada su población, o excluya esas filas con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no population for {area} at {time}.</source>
<translation>{place} contiene {value}, pero «{source}» no tiene población para {area} en {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no population for {area} at {time} in the group {group}.</source>
<translation>{place} contiene {value}, pero «{source}» no tiene población para {area} en {time} en el grupo {group}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in the population, use wider groups or areas, or filter that area out.</source>
<translation>Complete la población, use grupos o áreas más amplios, o excluya esa área con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no total for {area} at {time}.</source>
<translation>{place} contiene {value}, pero «{source}» no tiene total para {area} en {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in the total, or filter that row out.</source>
<translation>Complete el total, o excluya esa fila con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in its controls, or choose the total instead. If blanks mean none, say so (BLANKS).</source>
<translation>Complete sus controles, o elija el total en su lugar. Si los vacíos significan cero, indíquelo (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The time steps of “{table}” are not days, so they have no day of the week.</source>
<translation>Los períodos de «{table}» no son días, así que no tienen día de la semana.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Turn that adjustment off, or give daily data with dates.</source>
<translation>Desactive ese ajuste, o aporte datos diarios con fechas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{method} needs equal steps of time, but in “{table}” the step from {first} to {second} is unlike the others.</source>
<translation>El método «{method}» necesita pasos de tiempo iguales, pero en «{table}» el paso de {first} a {second} difiere de los demás.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Check those dates. If absent rows mean no cases, say so (BLANKS). Otherwise regroup the data, or choose an end date and a baseline that avoid that step.</source>
<translation>Compruebe esas fechas. Si las filas ausentes significan cero casos, indíquelo (BLANKS). Si no, reagrupe los datos, o elija una fecha final y un período que eviten ese paso.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The time steps of “{table}” ({times}) are not on the calendar, so they cannot be regrouped.</source>
<translation>Los períodos de «{table}» ({times}) no están en el calendario, así que no se pueden reagrupar.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Give dates, or weeks or months with their year; or leave the time steps as they are.</source>
<translation>Indique fechas, o semanas o meses con su año; o deje los períodos como están.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Rolling sums need equal steps of time, and “{table}” has none.</source>
<translation>Las sumas móviles necesitan pasos de tiempo iguales, y «{table}» no los tiene.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Check its time steps, or say that the values are no rolling sums.</source>
<translation>Compruebe sus fechas, o diga que los valores no son sumas móviles.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values are rolling sums. One in {n} is scanned, so that none overlap.</source>
<translation>Los valores son sumas móviles. Se analiza una de cada {n}, para que no se solapen.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values of each period were added up.</source>
<translation>Se sumaron los valores de cada período.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values of each period were averaged.</source>
<translation>Se promediaron los valores de cada período.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The time steps of “{table}” are longer than the periods to regroup into.</source>
<translation>Los pasos de tiempo de «{table}» son más largos que los períodos en que reagrupar.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Regroup into longer periods, or leave the time steps as they are.</source>
<translation>Reagrupe en períodos más largos, o deje los pasos de tiempo como están.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Leave them as they are</source>
<translation>Dejarlos como están</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Scan {cases} against {people}</source>
<translation>Analizar {cases} frente a {people}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>In “{table}”, field “{field}” names different variables: {names}.</source>
<translation>En «{table}», el campo «{field}» nombra variables distintas: {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Say so, and choose which are the cases and which the population.</source>
<translation>Indíquelo, y elija cuáles son los casos y cuál la población.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Choose this layer as the table too, and say so.</source>
<translation>Elija esta capa también como tabla, e indíquelo.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>The time is {year} and {part}</source>
<translation>El tiempo es {year} y {part}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>To scan by “{part}”, choose it as the time field. The year is added.</source>
<translation>Para analizar por «{part}», elíjalo como campo de tiempo. El año se añade.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Choose whether to add them up or to average them, or filter the table.</source>
<translation>Elija si sumarlas o promediarlas, o filtre la tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>{cause} They differ in {fields}.</source>
<translation>{cause} Difieren en {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>They are different variables</source>
<translation>Son variables distintas</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>If these are different variables, say which field names them. {remedy}</source>
<translation>Si son variables distintas, diga qué campo las nombra. {remedy}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Adjust for {fields}</source>
<translation>Ajustar por {fields}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Adjust for {fields} (STRATA), add the rows up or average them, or filter the table.</source>
<translation>Ajuste por {fields} (STRATA), sume o promedie las filas, o filtre la tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>{remedy} The rows of totals will be left out.</source>
<translation>{remedy} Las filas de totales se excluirán.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>Each day's count looks like the sum of the last {n} days. If so, every case is counted on {n} days, which makes false clusters. Scan sums that do not overlap instead.</source>
<translation>El recuento de cada día parece la suma de los últimos {n} días. Si es así, cada caso se cuenta en {n} días, lo que crea conglomerados falsos. Analice mejor sumas que no se solapen.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>They are sums of {n} days</source>
<translation>Son sumas de {n} días</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>They are daily counts</source>
<translation>Son recuentos diarios</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>{place} is neither 1 for a case nor 0 for a control, and no total was chosen.</source>
<translation>{place} no es 1 para un caso ni 0 para un control, y no se eligió ningún total.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Choose the total or the controls as the population. If each row is one person, correct that row or filter it out.</source>
<translation>Elija el total o los controles como población. Si cada fila es una persona, corrija esa fila o exclúyala.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>In “{table}”, “{field}” is always 0 or 1, and only the 1s were counted. If each row is a person who was tested, more testing alone makes a cluster: scan it as a share.</source>
<translation>En «{table}», «{field}» siempre es 0 o 1, y solo se contaron los 1. Si cada fila es una persona analizada, hacer más pruebas basta para crear un conglomerado: analícelo como proporción.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>“{table}” has several fields of cases, but one of controls.</source>
<translation>«{table}» tiene varios campos de casos, pero uno de controles.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Choose one field of cases, or give the total that all are part of.</source>
<translation>Elija un solo campo de casos, o indique el total del que todos forman parte.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>The cases of “{table}” are a large part of their population, and never more, so they were taken as a share of it.</source>
<translation>Los casos de «{table}» son gran parte de su población, y nunca más, así que se tomaron como una proporción de ella.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>{place} holds {value}, which takes {area} above its total of {total}.</source>
<translation>{place} contiene {value}, lo que pone a {area} por encima de su total de {total}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Correct the cases or the total. If the second field leaves the cases out, say that it holds controls (DENOMINATOR).</source>
<translation>Corrija los casos o el total. Si el segundo campo no incluye los casos, diga que contiene controles (DENOMINATOR).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>European Standard Population 2013</source>
<translation>población estándar europea de 2013</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>US 2000 standard population</source>
<translation>población estándar de Estados Unidos de 2000</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>WHO World Standard Population 2000–2025</source>
<translation>población estándar mundial de la OMS 2000–2025</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>No standardised rates are given, because “{field}” does not hold separate age bands: {labels}. Write them as in 0-4 and 85+, and filter out unknown ages. The scan is adjusted for the field all the same.</source>
<translation>No se dan tasas estandarizadas, porque «{field}» no contiene grupos de edad separados: {labels}. Escríbalos como 0-4 y 85+, y excluya las edades desconocidas. El análisis se ajusta por el campo de todos modos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>The age bands do not fit those of the {standard}, so the standardised rates are approximate. Its bands were divided evenly at the ages {ages}.</source>
<translation>Los grupos de edad no encajan con los de la {standard}, así que las tasas estandarizadas son aproximadas. Sus grupos se dividieron por igual en las edades {ages}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>The standardised rates are for the ages {ages} only. They cannot be compared with rates for all ages.</source>
<translation>Las tasas estandarizadas son solo de las edades {ages}. No se pueden comparar con tasas de todas las edades.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>{standard}, ages {ages}</source>
<translation>{standard}, edades {ages}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/steady.py" />
<source>No population was given, so it was taken to stay the same. If it grew or shrank, that alone can make a period stand out.</source>
<translation>No se indicó población, así que se supuso constante. Si creció o disminuyó, eso solo puede hacer que un período destaque.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>(empty)</source>
<translation>(vacío)</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>The age bands of the cases and of the population cut across each other in “{field}”: {first} and {second}.</source>
<translation>Los grupos de edad de los casos y de la población se cruzan en «{field}»: {first} y {second}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>Give both the same bands, or let one have single years.</source>
<translation>Dé a ambas los mismos grupos, o a una de ellas edades simples.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>Rows of totals in “{table}” were left out, so that nothing counts twice: {labels}.</source>
<translation>Las filas de totales de «{table}» se excluyeron, para no contar nada dos veces: {labels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, 1 total is more than its parts, and the rest of it was not scanned. Check for groups that are withheld or unknown.</source>
<translation>En «{table}», 1 total supera sus partes, y lo que sobra no se analizó. Busque grupos suprimidos o desconocidos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, {n} totals are more than their parts, and the rest of them was not scanned. Check for groups that are withheld or unknown.</source>
<translation>En «{table}», {n} totales superan sus partes, y lo que sobra no se analizó. Busque grupos suprimidos o desconocidos.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, 1 total is more than its parts, and was used in their place.</source>
<translation>En «{table}», 1 total supera sus partes, y se usó en su lugar.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, {n} totals are more than their parts, and were used in their place.</source>
<translation>En «{table}», {n} totales superan sus partes, y se usaron en su lugar.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>In “{layer}”, field “{field}” holds {n} different names of diseases.</source>
<translation>En «{layer}», el campo «{field}» contiene {n} nombres distintos de enfermedades.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>Choose the field that names each row's disease.</source>
<translation>Elija el campo que nombra la enfermedad de cada fila.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>{place} is empty, so that row was not counted.</source>
<translation>{place} está vacío, así que esa fila no se contó.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>{place} is empty. That is so in {n} rows, which were not counted.</source>
<translation>{place} está vacío. Ocurre en {n} filas, que no se contaron.</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>positions must count from 1</source>
<translation>las posiciones deben contarse desde 1</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>“{key}” is not a field, nor an expression that can be used without QGIS.</source>
<translation>«{key}» no es un campo, ni una expresión que pueda usarse sin QGIS.</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>Name a field that holds the key, or build it with || + - * and: {functions}.</source>
<translation>Nombre un campo que contenga la clave, o constrúyala con || + - * y: {functions}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>Sheet “{name}” of “{file}” breaks off before its end.</source>
<translation>La hoja «{name}» de «{file}» se corta antes de su final.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>“{file}” breaks off inside a sheet.</source>
<translation>«{file}» se corta dentro de una hoja.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>Download or save the workbook again.</source>
<translation>Descargue o guarde el libro de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>If so, download or copy it again.</source>
<translation>Si es así, descárguelo o cópielo de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>“{file}” ends in the middle of row {n}, so it may have been cut off.</source>
<translation>«{file}» termina en mitad de la fila {n}, así que puede estar cortado.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>“{file}” ends with “{text}” in row {n}, far less than in the rows above, so it may have been cut off there.</source>
<translation>«{file}» termina con «{text}» en la fila {n}, mucho menos que en las filas anteriores, así que puede estar cortado ahí.</translation>
</message>
<message>
<location filename="../../engine/reading/files/delimited.py" />
<source>A quotation mark in line {line} of “{file}” is not closed, or the line is no row of a table.</source>
<translation>Unas comillas de la línea {line} de «{file}» no se cierran, o la línea no es una fila de tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/files/delimited.py" />
<source>Correct that line in a text editor.</source>
<translation>Corrija esa línea en un editor de texto.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Line {line} of “{file}” is not written in {encoding}.</source>
<translation>La línea {line} de «{file}» no está escrita en {encoding}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Choose the file's encoding. If the file was cut off, download it again.</source>
<translation>Elija la codificación del archivo. Si está cortado, descárguelo de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>“{file}” is not a text file, or not in the chosen encoding.</source>
<translation>«{file}» no es un archivo de texto, o no está en la codificación elegida.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Save the table as CSV or as a workbook, and leave the encoding automatic.</source>
<translation>Guarde la tabla como CSV o como libro, y deje automática la codificación.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>If the columns look wrong, choose the table's file rather than a layer of it. If need be, set its separator, its encoding, its sheet or the row of its headings.</source>
<translation>Si las columnas se ven mal, elija el archivo de la tabla y no su capa. Si hace falta, fije su separador, su codificación, su hoja o la fila de sus encabezados.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>QGIS found no columns in “{layer}”.</source>
<translation>QGIS no encontró columnas en «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>If it is a text file, check that it is not empty. If it was saved as UTF-16 (“Unicode text”), choose the file itself as the table rather than a layer of it.</source>
<translation>Si es un archivo de texto, compruebe que no está vacío. Si se guardó como UTF-16 («texto Unicode»), elija como tabla el propio archivo y no su capa.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>“{layer}” has no field “{name}”.</source>
<translation>«{layer}» no tiene el campo «{name}».</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>{cause} It has “{name}”, so its encoding was misread.</source>
<translation>{cause} Tiene «{name}», así que su codificación se leyó mal.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>Choose the file itself as the table, or set the encoding.</source>
<translation>Elija el propio archivo como tabla, o fije la codificación.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>Choose among: {names}.</source>
<translation>Elija entre: {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>sheet “{name}” (one of {n})</source>
<translation>hoja «{name}» (una de {n})</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>{sign} between columns</source>
<translation>{sign} entre columnas</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>headings in row {n}</source>
<translation>encabezados en la fila {n}</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>no headings</source>
<translation>sin encabezados</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Read 1 row of “{file}”: {how}.</source>
<translation>Se leyó 1 fila de «{file}»: {how}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Read {n} rows of “{file}”: {how}.</source>
<translation>Se leyeron {n} filas de «{file}»: {how}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Choose another file or sheet.</source>
<translation>Elija otro archivo u otra hoja.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>“{file}” is empty.</source>
<translation>«{file}» está vacío.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Row {n} of “{file}” is empty, so it has no headings.</source>
<translation>La fila {n} de «{file}» está vacía, así que no tiene encabezados.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Choose the row that names the columns, or leave it automatic.</source>
<translation>Elija la fila que nombra las columnas, o déjela automática.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Row {n} of “{file}” has {cells} cells, and there are {width} headings: {row}.</source>
<translation>La fila {n} de «{file}» tiene {cells} celdas, y hay {width} encabezados: {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>If a name or a number holds the separator, put it in quotation marks. Otherwise choose the separator and the row of the headings.</source>
<translation>Si un nombre o un número contiene el separador, póngalo entre comillas. Si no, elija el separador y la fila de los encabezados.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>1 row of “{file}” is marked as a total, and was left out.</source>
<translation>1 fila de «{file}» está marcada como total, y se excluyó.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>{n} rows of “{file}” are marked as totals, and were left out.</source>
<translation>{n} filas de «{file}» están marcadas como totales, y se excluyeron.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>“{file}” does not say its encoding, and was read as {encoding}. If “{example}” looks wrong, choose another.</source>
<translation>«{file}» no indica su codificación, y se leyó como {encoding}. Si «{example}» se ve mal, elija otra.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>“{file}” has no sheet “{name}”.</source>
<translation>«{file}» no tiene la hoja «{name}».</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>{remedy} Or choose a sheet that is whole.</source>
<translation>{remedy} O elija una hoja que esté entera.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>Sheet “{name}” of “{file}” was read, but the data could also be in: {others}. Choose the sheet to be sure.</source>
<translation>Se leyó la hoja «{name}» de «{file}», pero los datos también podrían estar en: {others}. Elija la hoja para asegurarse.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{path}” cannot be read: {reason}.</source>
<translation>«{path}» no se puede leer: {reason}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Close it in other programs, check the path, or download it again.</source>
<translation>Ciérrelo en otros programas, compruebe la ruta, o descárguelo de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{file}” is a web page or XML, not a table.</source>
<translation>«{file}» es una página web o XML, no una tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Open it in a spreadsheet and save it as CSV, or download the table again.</source>
<translation>Ábralo en una hoja de cálculo y guárdelo como CSV, o descargue la tabla de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{file}” holds more than the limit of {most} MB.</source>
<translation>«{file}» supera el límite de {most} MB.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Download only the rows and columns that you need, or load it into a GeoPackage.</source>
<translation>Descargue solo las filas y columnas que necesite, o cárguelo en un GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>Check the path.</source>
<translation>Compruebe la ruta.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>“{path}” does not exist.</source>
<translation>«{path}» no existe.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>“{path}” cannot be read as a map or a table.</source>
<translation>«{path}» no se puede leer como mapa ni como tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>Check that the file is whole, with all its parts, and has any layer that you named.</source>
<translation>Compruebe que el archivo está entero, con todas sus partes, y que tiene la capa que nombró.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>“{file}” cannot be opened as a workbook.</source>
<translation>«{file}» no se puede abrir como libro.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>Remove any password, and save it as .xlsx or as CSV. If it was cut off, download it again.</source>
<translation>Quite cualquier contraseña, y guárdelo como .xlsx o CSV. Si está cortado, descárguelo de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>That sheet of “{file}” has more columns than can be read.</source>
<translation>Esa hoja de «{file}» tiene más columnas de las que se pueden leer.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>Save the sheet as CSV.</source>
<translation>Guarde la hoja como CSV.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>“{layer}” has several columns named “{name}”.</source>
<translation>«{layer}» tiene varias columnas llamadas «{name}».</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>Give each column a name of its own.</source>
<translation>Dé a cada columna un nombre propio.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>The option {name} cannot be a {kind}.</source>
<translation>La opción {name} no puede ser de tipo {kind}.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>Give the path of a file, or a pandas or GeoPandas data frame.</source>
<translation>Indique la ruta de un archivo, o una tabla de pandas o GeoPandas.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Only QGIS can read “{path}”, for its “{option}”.</source>
<translation>Solo QGIS puede leer «{path}», por su «{option}».</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Export the features to a GeoPackage, and scan that.</source>
<translation>Exporte los objetos a un GeoPackage, y analice ese.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>“{layer}” cannot be read with the filter {filter}.</source>
<translation>«{layer}» no se puede leer con el filtro {filter}.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Check the filter's spelling, and the names of its fields.</source>
<translation>Compruebe cómo está escrito el filtro, y los nombres de sus campos.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>“{layer}” is not in UTF-8, and was read as Western European. If its names look wrong, save it as a GeoPackage.</source>
<translation>«{layer}» no está en UTF-8, y se leyó como Europa occidental. Si sus nombres se ven mal, guárdela como GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” has no polygons or points.</source>
<translation>«{layer}» no tiene polígonos ni puntos.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>Choose the layer of the areas. A table of values can be joined to it.</source>
<translation>Elija la capa de las áreas. Se le puede unir una tabla de valores.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” is in degrees, which were taken as flat: the circles are too narrow from east to west, and radii are in degrees. Leave the distance automatic (DISTANCE) to avoid that.</source>
<translation>«{layer}» está en grados, que se tomaron como planos: los círculos son demasiado estrechos de este a oeste, y los radios están en grados. Deje automática la distancia (DISTANCE) para evitarlo.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” has no coordinate reference system, so its coordinates were taken as flat, in their own units. If they are degrees, set the layer's system and run again.</source>
<translation>«{layer}» no tiene sistema de coordenadas, así que sus coordenadas se tomaron como planas, en sus unidades. Si son grados, fije el sistema de la capa y ejecute de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>The coordinates of “{layer}” do not fit its coordinate reference system.</source>
<translation>Las coordenadas de «{layer}» no encajan con su sistema de coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>Set the right system in Layer Properties ▸ Source.</source>
<translation>Fije el sistema correcto en Propiedades de la capa ▸ Fuente.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/area_columns.py" />
<source>“{table}” has a column for each area.</source>
<translation>«{table}» tiene una columna por área.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Each name in “{field}” is a field of its own: {names}.</source>
<translation>Cada nombre de «{field}» es un campo propio: {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>In “{table}”, field “{field}” does not seem to name variables: {names}.</source>
<translation>En «{table}», el campo «{field}» no parece nombrar variables: {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Choose the field with names such as Deaths and Population, or none.</source>
<translation>Elija el campo con nombres como Muertes y Población, o ninguno.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>“{table}” has too many variables to read them all.</source>
<translation>«{table}» tiene demasiadas variables para leerlas todas.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Download or filter only those that you need.</source>
<translation>Descargue o filtre solo las que necesite.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/merged_cells.py" />
<source>In “{table}”, {fields} looks like merged cells, so its gaps were filled from above.</source>
<translation>En «{table}», {fields} parece tener celdas combinadas, así que sus huecos se rellenaron desde arriba.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/reshape.py" />
<source>The values are {names}.</source>
<translation>Los valores son {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/reshape.py" />
<source>The population is {name}.</source>
<translation>La población es {name}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{other}” cannot be laid on “{layer}”.</source>
<translation>«{other}» no se puede superponer a «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Set the right coordinate reference system for both.</source>
<translation>Fije el sistema de coordenadas correcto en ambas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{layer}” has no points to lay windows around.</source>
<translation>«{layer}» no tiene puntos en torno a los que situar ventanas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Choose a layer with a point for each site, and check its filter.</source>
<translation>Elija una capa con un punto por sitio, y compruebe su filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>In “{layer}”, {row} has no geometry.</source>
<translation>En «{layer}», {row} no tiene geometría.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Give it a point, or filter it out.</source>
<translation>Dele un punto, o exclúyalo con un filtro.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{layer}” has no lines.</source>
<translation>«{layer}» no tiene líneas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Check its filter, or choose another layer.</source>
<translation>Compruebe su filtro, o elija otra capa.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>The lines of “{layer}” do not reach {areas}: the nearest is {far} away.</source>
<translation>Las líneas de «{layer}» no llegan a {areas}: la más cercana está a {far}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>The lines of “{layer}” do not reach {n} areas, which lie {far} or more from them: {areas}.</source>
<translation>Las líneas de «{layer}» no llegan a {n} áreas, que están a {far} o más de ellas: {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Draw a line to each, or scan only the areas that lie on the network.</source>
<translation>Trace una línea hasta cada una, o analice solo las áreas que están en la red.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>No path of “{layer}” leads from {areas} to the other areas, so it can only be a cluster by itself. If that is wrong, join it to the network.</source>
<translation>Ningún camino de «{layer}» lleva de {areas} a las demás áreas, así que solo puede ser un conglomerado por sí sola. Si no es así, únala a la red.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>No path of “{layer}” leads from {n} areas to the others, so no cluster can hold both: {areas}. If that is wrong, close the gaps. Lines that cross meet only at a shared vertex.</source>
<translation>Ningún camino de «{layer}» lleva de {n} áreas a las demás, así que ningún conglomerado puede reunirlas: {areas}. Si no es así, cierre los huecos. Las líneas que se cruzan solo se unen en un vértice común.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/nearness.py" />
<source>In “{layer}”, {row} lies far from every area.</source>
<translation>En «{layer}», {row} está lejos de todas las áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/nearness.py" />
<source>Correct its place, or leave it out. If all the sites are off, check their coordinate reference system.</source>
<translation>Corrija su ubicación, o quítelo. Si todos los sitios están desplazados, compruebe su sistema de coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Each row of “{table}” was read as an area and its neighbours, the nearest first: {fields}. If it holds pairs, name their two columns from and to.</source>
<translation>Cada fila de «{table}» se leyó como un área y sus vecinos, el más cercano primero: {fields}. Si contiene pares, llame from y to a sus dos columnas.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Nearness was measured by “{field}” of “{table}”. A radius is in its unit, even where it is called km.</source>
<translation>La cercanía se midió con «{field}» de «{table}». Un radio está en su unidad, aunque se llame km.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>“{table}” has no row for {area}.</source>
<translation>«{table}» no tiene fila para {area}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Add its neighbours, or leave that area out. An island is a row with its key.</source>
<translation>Añada sus vecinos, o excluya esa área. Una isla es una fila con solo su clave.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>1 key of “{table}” is no area that is scanned: {keys}.</source>
<translation>1 clave de «{table}» no es un área analizada: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>{n} keys of “{table}” are no areas that are scanned: {keys}.</source>
<translation>{n} claves de «{table}» no son áreas analizadas: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>“{table}” has no lines, and no two columns with the keys of “{layer}”.</source>
<translation>«{table}» no tiene líneas, ni dos columnas con las claves de «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Give a layer of lines, or a table that names two neighbouring areas in each row.</source>
<translation>Indique una capa de líneas, o una tabla que nombre dos áreas vecinas en cada fila.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>{place} is no distance.</source>
<translation>{place} no es una distancia.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Give each pair of neighbours a distance of zero or more, or remove that column.</source>
<translation>Dé a cada par de vecinos una distancia de cero o más, o quite esa columna.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>“{file}” lacks the study period.</source>
<translation>A «{file}» le falta el período de estudio.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Give it a StartDate and an EndDate.</source>
<translation>Dele una StartDate y una EndDate.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>1 case lies outside the study period, and was left out.</source>
<translation>1 caso cae fuera del período de estudio, y se excluyó.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>{n} cases lie outside the study period, and were left out.</source>
<translation>{n} casos caen fuera del período de estudio, y se excluyeron.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>it has more columns than the Bernoulli model takes.</source>
<translation>tiene más columnas de las que admite el modelo de Bernoulli.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Keep the id, the count and any date, and check PrecisionCaseTimes.</source>
<translation>Conserve el identificador, el recuento y la posible fecha, y compruebe PrecisionCaseTimes.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>its last column should be one of two or more categories, as a number.</source>
<translation>su última columna debería ser una de dos o más categorías, como número.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Give the id, the count, any date and the category, and check PrecisionCaseTimes.</source>
<translation>Indique el identificador, el recuento, la posible fecha y la categoría, y compruebe PrecisionCaseTimes.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>category {name}</source>
<translation>categoría {name}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>In “{file}”, line {n}: {cause}</source>
<translation>En «{file}», línea {n}: {cause}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>“{text}” cannot stand in column {n}.</source>
<translation>«{text}» no puede ir en la columna {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Cases are whole numbers, and neither they nor populations are negative. The decimal mark is a point, and the files have no header.</source>
<translation>Los casos son números enteros, y ni ellos ni las poblaciones son negativos. El separador decimal es el punto, y los archivos no tienen encabezado.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>“{text}” is not a date.</source>
<translation>«{text}» no es una fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Write 2010, 2010/06, 2010/06/26, 06/2010 or 06/26/2010, or choose other time steps.</source>
<translation>Escriba 2010, 2010/06, 2010/06/26, 06/2010 o 06/26/2010, o elija otro paso de tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Choose another file.</source>
<translation>Elija otro archivo.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>it should have {width} columns, not {n}.</source>
<translation>debería tener {width} columnas, no {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Separate them by spaces or tabs, and put an id with spaces in double quotes.</source>
<translation>Sepárelas con espacios o tabuladores, y ponga entre comillas dobles un identificador con espacios.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” sets {name} twice.</source>
<translation>«{file}» fija {name} dos veces.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Remove one of the two lines.</source>
<translation>Quite una de las dos líneas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” names no case file (CaseFile).</source>
<translation>«{file}» no nombra ningún archivo de casos (CaseFile).</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Choose a parameter file (.prm) that SaTScan has saved.</source>
<translation>Elija un archivo de parámetros (.prm) guardado por SaTScan.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Use y or n.</source>
<translation>Use y o n.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” has {settings}, which would change the answer, and which SigFSS lacks.</source>
<translation>«{file}» tiene {settings}, lo que cambiaría la respuesta, y SigFSS no lo tiene.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>SigFSS can run it with: {instead}.</source>
<translation>SigFSS puede ejecutarlo con: {instead}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Remove that from a copy of the file, or run this analysis in SaTScan.</source>
<translation>Quite eso de una copia del archivo, o haga este análisis en SaTScan.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>In “{file}”, {name} cannot be “{value}”.</source>
<translation>En «{file}», {name} no puede ser «{value}».</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” lacks {name}, which its analysis needs.</source>
<translation>A «{file}» le falta {name}, que su análisis necesita.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Name that file in it.</source>
<translation>Nombre ese archivo en él.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” was not found, so “{path}” was read. Check that it is up to date.</source>
<translation>No se encontró «{file}», así que se leyó «{path}». Compruebe que está al día.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” has {name}={path}, which was not found.</source>
<translation>«{file}» tiene {name}={path}, que no se encontró.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Put that file in the same folder as the parameter file, or correct its path.</source>
<translation>Ponga ese archivo en la carpeta del archivo de parámetros, o corrija su ruta.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>it has more than two ids and a length.</source>
<translation>tiene más que dos identificadores y una longitud.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>The locations have no coordinates, so their points were set in a ring. That is no map: join the result to your own layer by its id.</source>
<translation>Los lugares no tienen coordenadas, así que sus puntos se dispusieron en un anillo. Eso no es un mapa: una el resultado a su propia capa por su identificador.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>its link has no length, and its ends have no coordinates.</source>
<translation>su enlace no tiene longitud, y sus extremos no tienen coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>Add the length, or give every location its coordinates.</source>
<translation>Añada la longitud, o dé a cada lugar sus coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>line {n}</source>
<translation>línea {n}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>In “{file}”, {rows} lies far from every area. Correct it, unless that is meant.</source>
<translation>En «{file}», {rows} está lejos de todas las áreas. Corríjala, salvo que sea intencionado.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>In “{file}”, {n} points lie far from every area: {rows}. Correct them, unless that is meant.</source>
<translation>En «{file}», {n} puntos están lejos de todas las áreas: {rows}. Corríjalos, salvo que sea intencionado.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>the files' covariates</source>
<translation>las covariables de los archivos</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>“{id}” is not in “{file}”.</source>
<translation>«{id}» no está en «{file}».</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>Add it there, or correct the id. In a network, an island is its id alone.</source>
<translation>Añádalo allí, o corrija el identificador. En una red, una isla es su identificador solo.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>1 line was left out, since its location is not in “{file}”: {ids}.</source>
<translation>Se excluyó 1 línea, porque su lugar no está en «{file}»: {ids}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>{n} lines were left out, since their locations are not in “{file}”: {ids}.</source>
<translation>Se excluyeron {n} líneas, porque sus lugares no están en «{file}»: {ids}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>The longest period (MaxTemporalSize) is shorter than one step of time.</source>
<translation>El período más largo (MaxTemporalSize) es más corto que un paso de tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>Raise it, or lower TimeAggregationLength.</source>
<translation>Auméntelo, o reduzca TimeAggregationLength.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>its {n} columns do not fit the time steps or the population's covariates.</source>
<translation>sus {n} columnas no encajan con las fechas o las covariables de la población.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Give a case an id, a count, a date if any, and the same covariates as the people.</source>
<translation>Dé a un caso un identificador, un recuento, una posible fecha y las mismas covariables que a la población.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Locations × time steps × groups make too many rows: {n}.</source>
<translation>Lugares × períodos × grupos dan demasiadas filas: {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Count by longer time steps, or choose a shorter study period.</source>
<translation>Cuente por pasos de tiempo más largos, o elija un período de estudio más corto.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Add its coordinates, or correct the id.</source>
<translation>Añada sus coordenadas, o corrija el identificador.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>it has more than two coordinates.</source>
<translation>tiene más de dos coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Keep the id and two coordinates, and put an id with spaces in double quotes.</source>
<translation>Conserve el identificador y dos coordenadas, y ponga entre comillas dobles un identificador con espacios.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>{y} and {x} are no latitude and longitude.</source>
<translation>{y} y {x} no son una latitud y una longitud.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Put the latitude first, or say that the coordinates are x and y.</source>
<translation>Ponga primero la latitud, o diga que las coordenadas son x e y.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>“{id}” already has other coordinates.</source>
<translation>«{id}» ya tiene otras coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Give each location one point.</source>
<translation>Dé a cada lugar un solo punto.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>“{text}” is longer than the time steps to count by.</source>
<translation>«{text}» dura más que los pasos de tiempo por los que se cuenta.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Count by longer time steps.</source>
<translation>Cuente por pasos de tiempo más largos.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>The study period from “{start}” to “{end}” does not fit the cases.</source>
<translation>El período de estudio de «{start}» a «{end}» no encaja con los casos.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Write its start and end as the cases' dates are written, or leave them empty.</source>
<translation>Escriba su inicio y su fin como las fechas de los casos, o déjelos vacíos.</translation>
</message>
<message>
<location filename="../../engine/reading/source.py" />
<source>In “{layer}”, the expression {text} fails on feature {id}: {reason}.</source>
<translation>En «{layer}», la expresión {text} falla en el objeto {id}: {reason}.</translation>
</message>
<message>
<location filename="../../engine/reading/source.py" />
<source>Correct the expression.</source>
<translation>Corrija la expresión.</translation>
</message>
<message>
<location filename="../../engine/reading/table_rows.py" />
<source>row {n} ({key})</source>
<translation>fila {n} ({key})</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>the population</source>
<translation>la población</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>In “{layer}”, fewer than two time steps have values for every variable: see {names}.</source>
<translation>En «{layer}», menos de dos períodos tienen valores para todas las variables: vea {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>Choose variables, and a population if any, that cover the same time steps.</source>
<translation>Elija variables, y una posible población, que cubran los mismos períodos.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>1 time step was skipped because it has no values of {names}: {times}.</source>
<translation>Se omitió 1 período porque no tiene valores de {names}: {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>{n} time steps were skipped because they have no values of {names}: {times}.</source>
<translation>Se omitieron {n} períodos porque no tienen valores de {names}: {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks run from Monday to Sunday (ISO): {week} begins on {day}.</source>
<translation>Las semanas van de lunes a domingo (ISO): {week} empieza el {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks run from Sunday to Saturday (MMWR): {week} begins on {day}.</source>
<translation>Las semanas van de domingo a sábado (MMWR): {week} empieza el {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks are counted from 1 January: {week} begins on {day}.</source>
<translation>Las semanas se cuentan desde el 1 de enero: {week} empieza el {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{calendar}: {week} begins on {day}.</source>
<translation>{calendar}: {week} empieza el {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{first} to {last} were taken for months.</source>
<translation>{first} a {last} se tomaron como meses.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, {first} to {last} may be months or weeks. They were taken for months. If they are weeks, choose the calendar (CALENDAR).</source>
<translation>{source}, {first} a {last} pueden ser meses o semanas. Se tomaron como meses. Si son semanas, elija el calendario (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, {year} has a week 53, which it lacks in the chosen calendar.</source>
<translation>{source}, {year} tiene una semana 53, que no existe en el calendario elegido.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Choose another calendar, or correct those rows.</source>
<translation>Elija otro calendario, o corrija esas filas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, the time steps are weeks, and cannot be months.</source>
<translation>{source}, los períodos son semanas, y no pueden ser meses.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Choose a calendar of weeks. To add weeks up, regroup them (REGROUP).</source>
<translation>Elija un calendario de semanas. Para sumar semanas, reagrúpelas (REGROUP).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, the weeks numbered 53 fit neither the ISO nor the MMWR calendar, so weeks were counted from 1 January. If they begin on a fixed day, choose the calendar (CALENDAR).</source>
<translation>{source}, las semanas 53 no encajan con el calendario ISO ni con el MMWR, así que se contaron desde el 1 de enero. Si empiezan un día fijo, elija el calendario (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/cells.py" />
<source>In “{layer}”, field “{field}” of {row}</source>
<translation>En «{layer}», {row}, el campo «{field}»</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>{day} stands for {first} to {last}.</source>
<translation>{day} representa del {first} al {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>The dates are Saturdays, and each was taken for the first day of its week: {example} If they are the last days, say so (CALENDAR).</source>
<translation>Las fechas son sábados, y cada una se tomó como el primer día de su semana: {example} Si son los últimos días, indíquelo (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>They are the last days</source>
<translation>Son los últimos días</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>They are the first days</source>
<translation>Son los primeros días</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>“{word}” is no doubt that can be confirmed (CONFIRMED).</source>
<translation>«{word}» no es una duda que se pueda confirmar (CONFIRMED).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>In “{option}”, “{text}” is not a pair.</source>
<translation>En «{option}», «{text}» no es un par.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>Write each pair as old=new, with semicolons between the pairs.</source>
<translation>Escriba cada par como antiguo=nuevo, con punto y coma entre los pares.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>“{table}” has no rows.</source>
<translation>«{table}» no tiene filas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Check its filter, or choose another table.</source>
<translation>Compruebe su filtro, o elija otra tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>No key of “{table}” ({rows}) matches a key of “{layer}” ({areas}).</source>
<translation>Ninguna clave de «{table}» ({rows}) coincide con una clave de «{layer}» ({areas}).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>all empty</source>
<translation>todas vacías</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>The keys agree only in part: “{row}” of “{table}” was matched to “{area}” of “{layer}”, and the others likewise. Check that these are the same place.</source>
<translation>Las claves solo coinciden en parte: «{row}» de «{table}» se emparejó con «{area}» de «{layer}», y las demás igual. Compruebe que son el mismo lugar.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose two fields that hold the same codes or names. A key can also be an expression, such as left(code, 5) or state * 1000 + county.</source>
<translation>Elija dos campos con los mismos códigos o nombres. Una clave también puede ser una expresión, como left(code, 5) o state * 1000 + county.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>If parts of them stand for the same places, give {areas} as the key of the areas and {rows} as the table's. Then {n} areas have rows.</source>
<translation>Si partes de ellas representan los mismos lugares, indique {areas} como clave de las áreas y {rows} como la de la tabla. Entonces {n} áreas tienen filas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>In “{layer}”, the key of {area}</source>
<translation>En «{layer}», la clave de {area}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>one area</source>
<translation>un área</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>another</source>
<translation>otra</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>that of {area}</source>
<translation>la de {area}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{place} holds “{key}”, and so does {other}, which lies elsewhere.</source>
<translation>{place} contiene «{key}», igual que {other}, que está en otro lugar.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose a key that differs for each area or, if they are one area, dissolve them.</source>
<translation>Elija una clave distinta para cada área o, si son una sola, disuélvalas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Keys such as “{key}” do not match, because “{table}” or “{layer}” was opened with the wrong encoding.</source>
<translation>Claves como «{key}» no coinciden, porque «{table}» o «{layer}» se abrió con una codificación equivocada.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose the table's encoding, or a layer's in Layer Properties ▸ Source. Or join on codes.</source>
<translation>Elija la codificación de la tabla, o la de una capa en Propiedades de la capa ▸ Fuente. O una por códigos.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>1 key of “{table}” matches no area, and its rows were not used: {keys}.</source>
<translation>1 clave de «{table}» no coincide con ninguna área, y sus filas no se usaron: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{n} keys of “{table}” match no area, and their rows were not used: {keys}.</source>
<translation>{n} claves de «{table}» no coinciden con ninguna área, y sus filas no se usaron: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>1 area of “{layer}” has no row in the table: {keys}.</source>
<translation>1 área de «{layer}» no tiene fila en la tabla: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{n} areas of “{layer}” have no row in the table: {keys}.</source>
<translation>{n} áreas de «{layer}» no tienen fila en la tabla: {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} is infinite.</source>
<translation>{place} es infinito.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Write the number alone in such cells, or use another field.</source>
<translation>Escriba solo el número en esas celdas, o use otro campo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Most of its cells are words. Choose the field that holds the numbers.</source>
<translation>La mayoría de sus celdas son palabras. Elija el campo que contiene los números.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Correct it or, if it means “no data”, add it to the codes for missing values.</source>
<translation>Corríjalo o, si significa «sin datos», añádalo a los códigos de valores ausentes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is not a number.</source>
<translation>{place} contiene «{text}», que no es un número.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>1 number in “{layer}” was read without its flag, footnote or interval: “{example}”. See what the publisher says of it.</source>
<translation>1 número de «{layer}» se leyó sin su marca, nota o intervalo: «{example}». Vea qué dice de él quien lo publica.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{n} numbers in “{layer}” were read without their flag, footnote or interval, such as “{example}”. See what the publisher says of them.</source>
<translation>{n} números de «{layer}» se leyeron sin su marca, nota o intervalo, como «{example}». Vea qué dice de ellos quien los publica.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is a class of values and not one number.</source>
<translation>{place} contiene «{text}», que es una clase de valores y no un número.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose to scan the middle of each class.</source>
<translation>Elija analizar el punto medio de cada clase.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Classes such as “{example}” were scanned by their middles. Differences within a class cannot be seen, and the figures are only as exact as the classes.</source>
<translation>Las clases como «{example}» se analizaron por su punto medio. Las diferencias dentro de una clase no se ven, y las cifras solo son tan exactas como las clases.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, but that field also holds “{other}”.</source>
<translation>{place} contiene «{text}», pero ese campo también contiene «{other}».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Write all its numbers with the same decimal mark.</source>
<translation>Escriba todos sus números con el mismo separador decimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which does not have the chosen decimal mark.</source>
<translation>{place} contiene «{text}», que no tiene el separador decimal elegido.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose the other decimal mark, or leave it automatic.</source>
<translation>Elija el otro separador decimal, o déjelo automático.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is {point} with a decimal point and {comma} with a decimal comma.</source>
<translation>{place} contiene «{text}», que es {point} con punto decimal y {comma} con coma decimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose the decimal mark.</source>
<translation>Elija el separador decimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The cases of “{layer}” cannot be counted without a date.</source>
<translation>Los casos de «{layer}» no se pueden contar sin una fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the field with the date of each case as the time field.</source>
<translation>Elija como campo de tiempo el que tiene la fecha de cada caso.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{layer}” is a list of cases, so it cannot give the population.</source>
<translation>«{layer}» es una lista de casos, así que no puede dar la población.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Take the population from the areas' layer, or from a table of its own.</source>
<translation>Tome la población de la capa de las áreas, o de una tabla propia.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the fields that hold the time series.</source>
<translation>Elija los campos que contienen las series temporales.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>If each row is one case, choose the period to count them by (COUNT_BY).</source>
<translation>Si cada fila es un caso, elija el período por el que contarlos (COUNT_BY).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>No field of “{layer}” was chosen.</source>
<translation>No se eligió ningún campo de «{layer}».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” was chosen both as the time and as a value.</source>
<translation>«{field}» se eligió a la vez como tiempo y como valor.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the field that holds the values.</source>
<translation>Elija el campo que contiene los valores.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>It is not known which field of “{layer}” is the population.</source>
<translation>No se sabe qué campo de «{layer}» es la población.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field or, without a time field, one field for each time.</source>
<translation>Elija un campo o, sin campo de tiempo, un campo por fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” holds the values, the population or the time.</source>
<translation>«{field}» contiene los valores, la población o el tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Adjust only for columns that name groups, such as age and sex.</source>
<translation>Ajuste solo por columnas que nombran grupos, como la edad y el sexo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>In the headings of “{layer}”</source>
<translation>En los encabezados de «{layer}»</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The population fields ({fields}) are not one series.</source>
<translation>Los campos de población ({fields}) no forman una sola serie.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field, or one field for each time.</source>
<translation>Elija un campo, o un campo por fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>people</source>
<translation>personas</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” of “{layer}” is only one time.</source>
<translation>«{field}» de «{layer}» es una sola fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field for each time or, if each row is one time, choose the time field.</source>
<translation>Elija un campo por fecha o, si cada fila es una fecha, elija el campo de tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The names of the fields hold no dates, so they were taken in the order given, as equal steps: {fields}.</source>
<translation>Los nombres de los campos no contienen fechas, así que se tomaron en el orden dado, a pasos iguales: {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>If they are streams of one time, state that time (TIMES).</source>
<translation>Si son varias fuentes de una misma fecha, indique esa fecha (TIMES).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>In “{layer}”, these fields belong to no series of time steps: {fields}.</source>
<translation>En «{layer}», estos campos no pertenecen a ninguna serie temporal: {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Leave them out, or state the time of each field.</source>
<translation>Quítelos, o indique la fecha de cada campo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The names of the fields</source>
<translation>Los nombres de los campos</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{first}” and “{second}” stand for the same time, {time}.</source>
<translation>«{first}» y «{second}» representan la misma fecha, {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Leave one of them out, or state the time of each field.</source>
<translation>Quite uno de los dos, o indique la fecha de cada campo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Names such as “{field}” may have been cut to ten characters by a shapefile. If so, their numbers are not time steps: pick the fields by hand and state the time steps.</source>
<translation>Nombres como «{field}» pueden haber sido cortados a diez caracteres por un shapefile. Entonces sus números no son fechas: elija los campos a mano e indique las fechas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The stated time steps ({times}) do not give one time to each of the {n} fields.</source>
<translation>Las fechas indicadas ({times}) no dan una a cada uno de los {n} campos.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>List one number or date for each field, as in “2000, 2005, 2010” or “2000..2018”.</source>
<translation>Indique un número o una fecha por campo, como en «2000, 2005, 2010» o «2000..2018».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/questions.py" />
<source>{subject} ({examples}) do not show which part is the day and which the month.</source>
<translation>{subject} ({examples}) no muestran qué parte es el día y cuál el mes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/questions.py" />
<source>Choose the order of the dates.</source>
<translation>Elija el orden de las fechas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>rate of {cases} per {n}</source>
<translation>tasa de {cases} por {n}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>ratio of {cases} to those expected</source>
<translation>razón de {cases} a los esperados</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>The values were divided by the population, but they do not look like numbers of cases. If they are rates already, turn off “Divide by the population”.</source>
<translation>Los valores se dividieron por la población, pero no parecen números de casos. Si ya son tasas, desactive «Dividir por la población».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>1 area has so few people that under {few} cases are expected at a time, which makes its rate unstable: {areas}. Let the areas weigh by their population.</source>
<translation>1 área tiene tan poca gente que se esperan menos de {few} casos por fecha, lo que hace inestable su tasa: {areas}. Pondere las áreas por su población.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>{n} areas have so few people that under {few} cases are expected at a time, which makes their rates unstable: {areas}. Let the areas weigh by their population.</source>
<translation>{n} áreas tienen tan poca gente que se esperan menos de {few} casos por fecha, lo que hace inestables sus tasas: {areas}. Pondere las áreas por su población.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/respelling.py" />
<source>Time steps such as 2019.1 were stored as numbers, so January and October are alike.</source>
<translation>Fechas como 2019.1 se guardaron como números, así que enero y octubre se confunden.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/respelling.py" />
<source>Write them as 2019-01 and 2019-10, or load the column as text.</source>
<translation>Escríbalos como 2019-01 y 2019-10, o cargue la columna como texto.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>{name} almost never falls, so it may be a running total. If so, say that the values are running totals, and what was added at each time is scanned instead.</source>
<translation>{name} casi nunca baja, así que puede ser un acumulado. Si es así, diga que los valores son acumulados, y se analizará lo añadido en cada fecha.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>{name} often falls, so it is not a running total.</source>
<translation>{name} baja a menudo, así que no es un acumulado.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>Turn off “The values are running totals”.</source>
<translation>Desactive «Los valores son acumulados».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>The running total of {name} falls once. That was taken for a correction, and subtracted from the time steps just before.</source>
<translation>El acumulado de {name} baja una vez. Se tomó como una corrección, y se restó de los períodos justo anteriores.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>The running total of {name} falls {n} times. These were taken for corrections, and subtracted from the time steps just before.</source>
<translation>El acumulado de {name} baja {n} veces. Se tomaron como correcciones, y se restaron de los períodos justo anteriores.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>The time steps</source>
<translation>Las fechas</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>{count} from {first} to {last}</source>
<translation>{count}, de {first} a {last}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>{count} from {first} to {last}, unevenly spaced</source>
<translation>{count}, de {first} a {last}, a intervalos desiguales</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>1 point of “{layer}” lies at exactly 0, 0, and was probably not located: {points}. Correct it or filter it out, and distrust any cluster that holds it.</source>
<translation>1 punto de «{layer}» está justo en 0, 0, y probablemente no se ubicó: {points}. Corríjalo o exclúyalo, y desconfíe de todo conglomerado que lo contenga.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>{n} points of “{layer}” lie at exactly 0, 0, and were probably not located: {points}. Correct them or filter them out, and distrust any cluster that holds them.</source>
<translation>{n} puntos de «{layer}» están justo en 0, 0, y probablemente no se ubicaron: {points}. Corríjalos o exclúyalos, y desconfíe de todo conglomerado que los contenga.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>1 point of “{layer}” lies far from all the others: {points}. Check its coordinates.</source>
<translation>1 punto de «{layer}» está lejos de todos los demás: {points}. Compruebe sus coordenadas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>{n} points of “{layer}” lie far from all the others: {points}. Check their coordinates, for they may make a cluster of their own.</source>
<translation>{n} puntos de «{layer}» están lejos de todos los demás: {points}. Compruebe sus coordenadas, pues pueden formar un conglomerado propio.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>The dates are very unevenly spaced: nothing lies between {first} and {second}. If they were misread, state them (TIMES).</source>
<translation>Las fechas están muy desigualmente espaciadas: no hay nada entre {first} y {second}. Si se leyeron mal, indíquelas (TIMES).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} holds the value {code}, which was used as a real number. If it stands for “no data”, list it among the codes for missing values and run again.</source>
<translation>{name} contiene el valor {code}, que se usó como un número real. Si significa «sin datos», inclúyalo en los códigos de valores ausentes y ejecute de nuevo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} holds both {whole} and {fraction}. If that point separates thousands, choose the file itself as the table, rather than a layer of it, and the comma as the decimal mark.</source>
<translation>{name} contiene tanto {whole} como {fraction}. Si ese punto separa miles, elija como tabla el propio archivo y no su capa, y la coma como separador decimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} looks like raw counts. Clusters of counts mostly show where more people live. Give the population too, so that rates are scanned.</source>
<translation>{name} parece un recuento bruto. Los conglomerados de recuentos muestran sobre todo dónde vive más gente. Indique también la población, para analizar tasas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>In 1 area, {name} swings over {factor} times as much as is usual: {areas}. Rates of small populations do that. Check any cluster that rests on it.</source>
<translation>En 1 área, {name} oscila más de {factor} veces lo habitual: {areas}. Las tasas de poblaciones pequeñas hacen eso. Revise todo conglomerado que dependa de ella.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>In {n} areas, {name} swings over {factor} times as much as is usual: {areas}. Rates of small populations do that. Check any cluster that rests on them.</source>
<translation>En {n} áreas, {name} oscila más de {factor} veces lo habitual: {areas}. Las tasas de poblaciones pequeñas hacen eso. Revise todo conglomerado que dependa de ellas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>In field “{field}” of “{layer}”</source>
<translation>En el campo «{field}» de «{layer}»</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>Fill in its time, filter such rows out, or choose another time field.</source>
<translation>Complete su fecha, excluya esas filas con un filtro, o elija otro campo de tiempo.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>{place} holds “{text}”, which is not among the stated time steps.</source>
<translation>{place} contiene «{text}», que no está entre los períodos indicados.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>List every time of that field from first to last, with semicolons between them.</source>
<translation>Enumere todos los valores de ese campo, del primero al último, separados por punto y coma.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>{place} holds “{text}”, which is not a time, or not like the others.</source>
<translation>{place} contiene «{text}», que no es una fecha, o no es como las demás.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>If it is a total or a slip, filter it out or correct it. Otherwise state the time steps (TIMES) from first to last, with semicolons between them. The field holds: {times}.</source>
<translation>Si es un total o un error, exclúyalo o corríjalo. Si no, indique los períodos (TIMES) del primero al último, separados por punto y coma. El campo contiene: {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>The numbers in field “{field}” of “{layer}” were read as a spreadsheet's dates: {number} is {date}.</source>
<translation>Los números del campo «{field}» de «{layer}» se leyeron como fechas de hoja de cálculo: {number} es el {date}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The end date “{text}” is not a date, or could be several.</source>
<translation>La fecha final «{text}» no es una fecha, o podría ser varias.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>In “{text}”</source>
<translation>En «{text}»</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Write it as in 2024-03-31, 2024-W13, 2024-03 or 2024, or as today or yesterday.</source>
<translation>Escríbala como 2024-03-31, 2024-W13, 2024-03 o 2024, o como hoy o ayer.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The time steps of “{table}” are not on the calendar.</source>
<translation>Los períodos de «{table}» no están en el calendario.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Give the number of the last time as the end date, or leave it empty.</source>
<translation>Indique como fecha final el número del último período, o déjela vacía.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Too few time steps are left to scan: “{table}” runs from {first} to {last}.</source>
<translation>Quedan muy pocos períodos que analizar: «{table}» va de {first} a {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Choose another end date, a longer baseline, or shorter periods to count by.</source>
<translation>Elija otra fecha final, un período de estudio más largo, o cuente por períodos más cortos.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>“{table}” ends at {last}, before the end date {end}, and so does the scan. If absent rows mean no cases, say so; if not, the latest data has not arrived.</source>
<translation>«{table}» termina en {last}, antes de la fecha final {end}, y el análisis también. Si las filas ausentes significan cero casos, indíquelo; si no, los últimos datos no han llegado.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The baseline has only {n} time steps, because “{table}” begins at {first}.</source>
<translation>El período de estudio solo tiene {n} pasos de tiempo, porque «{table}» empieza en {first}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Check its first and last dates, count by longer periods, or set a baseline.</source>
<translation>Compruebe su primera y su última fecha, cuente por períodos más largos, o limite el período de estudio.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>“{table}” has no row after {last}, and the time steps since were taken to have no cases. If the latest data has not arrived, an outbreak could be missed.</source>
<translation>«{table}» no tiene filas después de {last}, y los períodos posteriores se tomaron como sin casos. Si los últimos datos no han llegado, podría pasarse por alto un brote.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>In “{layer}”, field “{field}” is empty.</source>
<translation>En «{layer}», el campo «{field}» está vacío.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Choose the field with the date of report, or leave that setting empty.</source>
<translation>Elija el campo con la fecha de notificación, o deje vacío ese ajuste.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>{place} holds “{text}”, which is not a date, or is longer than the periods to count by.</source>
<translation>{place} contiene «{text}», que no es una fecha, o dura más que los períodos por los que se cuenta.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Choose the field with the date of each case, or count by longer periods.</source>
<translation>Elija el campo con la fecha de cada caso, o cuente por períodos más largos.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>1 row of “{table}” has no date in “{field}”, and was not counted.</source>
<translation>1 fila de «{table}» no tiene fecha en «{field}», y no se contó.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>{n} rows of “{table}” have no date in “{field}”, and were not counted.</source>
<translation>{n} filas de «{table}» no tienen fecha en «{field}», y no se contaron.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>The field holds “{text}” in {row}.</source>
<translation>El campo contiene «{text}» ({row}).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>The cases run from {first} to {last}, so {time} is incomplete and has too few. Regrouping leaves it out.</source>
<translation>Los casos van del {first} al {last}, así que {time} está incompleto y tiene muy pocos. Reagrupar lo excluye.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Leave it out</source>
<translation>Excluirlo</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Fridays</source>
<translation>los viernes</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Mondays</source>
<translation>los lunes</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Thursdays</source>
<translation>los jueves</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Tuesdays</source>
<translation>los martes</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Wednesdays</source>
<translation>los miércoles</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Saturdays</source>
<translation>los sábados</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Sundays</source>
<translation>los domingos</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Years have 52 weeks here, so no week 53 is counted.</source>
<translation>Aquí los años tienen 52 semanas, así que no se cuenta ninguna semana 53.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>“{table}” has no counts for {times}. That time was left out, and not taken for no cases. If there were none, say that absent rows mean so (BLANKS).</source>
<translation>«{table}» no tiene recuentos para {times}. Esa fecha se excluyó, y no se tomó como cero casos. Si no los hubo, diga que las filas ausentes significan eso (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>“{table}” has no counts for {n} time steps: {times}. They were left out, and not taken for no cases. If there were none, say that absent rows mean so (BLANKS).</source>
<translation>«{table}» no tiene recuentos para {n} períodos: {times}. Se excluyeron, y no se tomaron como cero casos. Si no los hubo, diga que las filas ausentes significan eso (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Nothing is reported on these days, which are left out: {days}.</source>
<translation>No se notifica nada estos días, que se excluyen: {days}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} holds “{text}”, which is in the future.</source>
<translation>{place} contiene «{text}», que está en el futuro.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>Correct the date, or set an end date.</source>
<translation>Corrija la fecha, o fije una fecha final.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} is empty, or earlier than the case. It was taken as reported at once.</source>
<translation>{place} está vacío, o es anterior al caso. Se tomó como notificado de inmediato.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} is empty, or earlier than the case. That is so in {n} rows, which were taken as reported at once.</source>
<translation>{place} está vacío, o es anterior al caso. Ocurre en {n} filas, que se tomaron como notificadas de inmediato.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, far from the other cases ({first} to {last}). It was left out. Correct it if it is a slip.</source>
<translation>{place} contiene «{text}», lejos de los demás casos ({first} a {last}). Se excluyó. Corríjalo si es un error.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, far from most cases ({first} to {last}). {n} such rows were left out. Correct them if they are slips.</source>
<translation>{place} contiene «{text}», lejos de la mayoría de los casos ({first} a {last}). Se excluyeron {n} filas así. Corríjalas si son errores.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>The dates are right</source>
<translation>Las fechas son correctas</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, long after most cases ({first} to {last}), and the scan runs up to the latest. If that is a slip, it can hide an outbreak.</source>
<translation>{place} contiene «{text}», mucho después de la mayoría de los casos ({first} a {last}), y el análisis llega hasta el último. Si es un error, puede ocultar un brote.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>End the scan before it</source>
<translation>Terminar el análisis antes</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>The time is put together from {fields}.</source>
<translation>El tiempo se compone de {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>In “{layer}”, field “{field}” holds only one time, {time}, in the rows that belong to an area.</source>
<translation>En «{layer}», el campo «{field}» solo contiene una fecha, {time}, en las filas que pertenecen a un área.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>Choose the field that holds the year or date of each row, and check the keys.</source>
<translation>Elija el campo que contiene el año o la fecha de cada fila, y compruebe las claves.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” runs from {first} to {last}, so {times} is incomplete and was left out.</source>
<translation>«{table}» va del {first} al {last}, así que {times} está incompleto y se excluyó.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” runs from {first} to {last}, so incomplete periods were left out: {times}.</source>
<translation>«{table}» va del {first} al {last}, así que se excluyeron los períodos incompletos: {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” has too few whole periods of that length to scan.</source>
<translation>«{table}» tiene muy pocos períodos completos de esa duración para un análisis.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>Regroup into shorter periods, or leave the time steps as they are.</source>
<translation>Reagrupe en períodos más cortos, o deje los pasos de tiempo como están.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A list of cases cannot hold rolling sums.</source>
<translation>Una lista de casos no puede contener sumas móviles.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Clear the period to count by (COUNT_BY), or the rolling sums (ROLLING_SUM).</source>
<translation>Quite el período por el que contar (COUNT_BY), o las sumas móviles (ROLLING_SUM).</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A date of report was chosen, but the table is not read as a list of cases.</source>
<translation>Se eligió una fecha de notificación, pero la tabla no se lee como lista de casos.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose the period to count the cases by (COUNT_BY), or clear the date of report.</source>
<translation>Elija el período por el que contar los casos (COUNT_BY), o quite la fecha de notificación.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Fields of a table were chosen, but no table.</source>
<translation>Se eligieron campos de una tabla, pero ninguna tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose the table with the values (TABLE), or clear its fields.</source>
<translation>Elija la tabla de los valores (TABLE), o quite sus campos.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Both a table and fields of the areas' layer were given as the values.</source>
<translation>Se indicaron como valores a la vez una tabla y campos de la capa de las áreas.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>With a table, use TABLE_FIELDS and TABLE_TIME_FIELD, not FIELDS and TIME_FIELD.</source>
<translation>Con una tabla, use TABLE_FIELDS y TABLE_TIME_FIELD, no FIELDS y TIME_FIELD.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A population was chosen in more than one layer or table.</source>
<translation>Se eligió una población en más de una capa o tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Give only one of them.</source>
<translation>Indique solo una.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Fields of a table with the population were chosen, but no such table.</source>
<translation>Se eligieron campos de una tabla de población, pero no esa tabla.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose it (POPULATION_TABLE), or clear its fields.</source>
<translation>Elíjala (POPULATION_TABLE), o quite sus campos.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A scan needs at least {least} areas with a geometry, and “{layer}” gives {n}.</source>
<translation>Un análisis necesita al menos {least} áreas con geometría, y «{layer}» da {n}.</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>January February March April May June July August September October November December</source>
<translation>enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
<translation>ene feb mar abr may jun jul ago sep oct nov dic</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{day} {month}</source>
<translation>{day} de {month}</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{day} {month} {year}</source>
<translation>{day} de {month} de {year}</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{month} {year}</source>
<translation>{month} de {year}</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{path}” could not be written: {reason}. Any earlier file of that name is unchanged.</source>
<translation>No se pudo escribir «{path}»: {reason}. Cualquier archivo anterior con ese nombre sigue igual.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>Free some disk space, close any program that has it open, or choose another place.</source>
<translation>Libere espacio en disco, cierre cualquier programa que lo tenga abierto, o elija otro lugar.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>another program changed it meanwhile</source>
<translation>otro programa lo cambió entretanto</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{path}” could not be read: {reason}.</source>
<translation>No se pudo leer «{path}»: {reason}.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>The folder of “{path}” does not exist.</source>
<translation>La carpeta de «{path}» no existe.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>Create it, or choose another folder.</source>
<translation>Créela, o elija otra carpeta.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>it is a folder or a device</source>
<translation>es una carpeta o un dispositivo</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{file}” is read-only</source>
<translation>«{file}» es de solo lectura</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{file}” is open in QGIS or another program</source>
<translation>«{file}» está abierto en QGIS o en otro programa</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>The computer ran out of memory.</source>
<translation>El equipo se quedó sin memoria.</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>Close other programs, lower the largest cluster, or adjust for fewer groups.</source>
<translation>Cierre otros programas, reduzca el conglomerado máximo, o ajuste por menos grupos.</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>SigFSS met an error of its own ({error}).</source>
<translation>SigFSS tuvo un error propio ({error}).</translation>
</message>
<message>
<location filename="../../engine/support/geometry.py" />
<source>The coordinates are not longitudes and latitudes in degrees.</source>
<translation>Las coordenadas no son longitudes y latitudes en grados.</translation>
</message>
<message>
<location filename="../../engine/support/geometry.py" />
<source>Set the right coordinate reference system, or use planar distance.</source>
<translation>Fije el sistema de coordenadas correcto, o use la distancia plana.</translation>
</message>
<message>
<location filename="../../engine/support/memory.py" />
<source>This scan would need about {needed} GB of memory, and {available} GB can be used.</source>
<translation>Este análisis necesitaría unos {needed} GB de memoria, y se pueden usar {available} GB.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Open “OSGeo4W Setup” from the Start menu, choose Advanced Install and select python3-{name}; or ask for QGIS's standalone installer, which includes it. Then restart QGIS.</source>
<translation>Abra «OSGeo4W Setup» desde el menú Inicio, elija Advanced Install y seleccione python3-{name}; o pida el instalador autónomo de QGIS, que lo incluye. Luego reinicie QGIS.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install QGIS from qgis.org, whose macOS package includes it.</source>
<translation>Instale QGIS desde qgis.org, cuyo paquete para macOS lo incluye.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install the system's package, as with “sudo apt install python3-{name}” or “sudo dnf install python3-{name}”. Then restart QGIS.</source>
<translation>Instale el paquete del sistema, por ejemplo con «sudo apt install python3-{name}» o «sudo dnf install python3-{name}». Luego reinicie QGIS.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>SigFSS needs the Python package {name}, which this QGIS lacks.</source>
<translation>SigFSS necesita el paquete de Python {name}, que este QGIS no tiene.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>To read maps without QGIS, SigFSS needs the Python package {name}.</source>
<translation>Para leer mapas sin QGIS, SigFSS necesita el paquete de Python {name}.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install SigFSS with its extra “geo”: {command}</source>
<translation>Instale SigFSS con su extra «geo»: {command}</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>The outputs {first} and {second} would overwrite each other in “{path}”.</source>
<translation>Las salidas {first} y {second} se sobrescribirían entre sí en «{path}».</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>Give each its own file, or its own table in a GeoPackage.</source>
<translation>Dé a cada una su archivo, o su tabla en un GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>The output {name} would overwrite “{path}”, which is an input.</source>
<translation>La salida {name} sobrescribiría «{path}», que es una entrada.</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>Choose another file or table.</source>
<translation>Elija otro archivo u otra tabla.</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 week</source>
<translation>1 semana</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} weeks</source>
<translation>{n} semanas</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 month</source>
<translation>1 mes</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} months</source>
<translation>{n} meses</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 quarter</source>
<translation>1 trimestre</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} quarters</source>
<translation>{n} trimestres</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 year</source>
<translation>1 año</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{items} and {n} more</source>
<translation>{items} y otros {n}</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 second</source>
<translation>1 segundo</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} seconds</source>
<translation>{n} segundos</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 minute</source>
<translation>1 minuto</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} minutes</source>
<translation>{n} minutos</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 hour</source>
<translation>1 hora</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} hours</source>
<translation>{n} horas</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{disease} in {place}</source>
<translation>{disease} en {place}</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>No signal up to {day}.</source>
<translation>Ninguna señal hasta el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>No new signal up to {day}.</source>
<translation>Ninguna señal nueva hasta el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 new signal up to {day}: {places}.</source>
<translation>1 señal nueva hasta el {day}: {places}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} new signals up to {day}: {places}.</source>
<translation>{n} señales nuevas hasta el {day}: {places}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 earlier signal grows.</source>
<translation>1 señal anterior crece.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} earlier signals grow.</source>
<translation>{n} señales anteriores crecen.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 earlier signal goes on.</source>
<translation>1 señal anterior continúa.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} earlier signals go on.</source>
<translation>{n} señales anteriores continúan.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 signal has ended.</source>
<translation>1 señal ha terminado.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} signals have ended.</source>
<translation>{n} señales han terminado.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The data seem to be out of date: they end on {day}.</source>
<translation>Los datos parecen desactualizados: terminan el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The data on {names} seem to be out of date: they end on {day}.</source>
<translation>Los datos de {names} parecen desactualizados: terminan el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The table no longer has cases of {names}, which had signals under way.</source>
<translation>La tabla ya no tiene casos de {names}, que tenía señales en curso.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{disease}: {text}</source>
<translation>{disease}: {text}</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>Signal {n} ({status})</source>
<translation>Señal {n} ({status})</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>Its latest cases, from {first} on, number {n} against {expected} expected.</source>
<translation>Sus últimos casos, desde el {first}, son {n} frente a {expected} esperados.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 case from {first} on, where {expected} were expected.</source>
<translation>1 caso desde el {first}, cuando se esperaban {expected}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} cases from {first} on, where {expected} were expected.</source>
<translation>{n} casos desde el {first}, cuando se esperaban {expected}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>The signal</source>
<translation>La señal</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>Incomplete</source>
<translation>Incompleto</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>Cases on the map</source>
<translation>Casos en el mapa</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The signals cannot be kept in “{path}”.</source>
<translation>Las señales no se pueden guardar en «{path}».</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give a file whose name ends in .gpkg.</source>
<translation>Indique un archivo cuyo nombre termine en .gpkg.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” holds no history of signals.</source>
<translation>«{path}» no contiene un historial de señales.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Choose the file that the morning's run adds to.</source>
<translation>Elija el archivo que amplía la ejecución de la mañana.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” holds the signals of {names}.</source>
<translation>«{path}» contiene las señales de {names}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give one of these as the disease.</source>
<translation>Indique una de ellas como enfermedad.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>There is no signal {n} of {disease}.</source>
<translation>No hay señal {n} de {disease}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give the number that the morning page shows.</source>
<translation>Indique el número que muestra la página de la mañana.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” is a history of signals, which a replay would replace.</source>
<translation>«{path}» es un historial de señales, que una repetición reemplazaría.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give the replay a file of its own.</source>
<translation>Dé a la repetición un archivo propio.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>it is no GeoPackage</source>
<translation>no es un GeoPackage</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>one of its tables is gone</source>
<translation>falta una de sus tablas</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” comes from a newer version of SigFSS.</source>
<translation>El historial «{path}» es de una versión más reciente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Update SigFSS. The file was left as it is.</source>
<translation>Actualice SigFSS. El archivo se dejó como estaba.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” is locked by another program.</source>
<translation>El historial «{path}» está bloqueado por otro programa.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Wait for the other run, or end the editing in QGIS. It was left as it is.</source>
<translation>Espere a la otra ejecución, o termine la edición en QGIS. Se dejó como estaba.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” cannot be written ({reason}).</source>
<translation>El historial «{path}» no se puede escribir ({reason}).</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Check the file's permissions and the free space. It was left as it is.</source>
<translation>Compruebe los permisos del archivo y el espacio libre. Se dejó como estaba.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” is damaged, or is no history of signals ({reason}).</source>
<translation>«{path}» está dañado, o no es un historial de señales ({reason}).</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Restore it from a backup, or begin a history in a new file. It was left as it is.</source>
<translation>Restáurelo de una copia de seguridad, o empiece un historial en un archivo nuevo. Se dejó como estaba.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>There was no run after {last}. The time steps before {first} were not looked at; a replay would show them.</source>
<translation>No hubo ejecuciones después del {last}. Los períodos anteriores al {first} no se examinaron; una repetición los mostraría.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>Scanning {disease}</source>
<translation>Analizando {disease}</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The cases cannot be listed, because the table is not a list of cases.</source>
<translation>Los casos no se pueden listar, porque la tabla no es una lista de casos.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The history counts {disease} in steps of {old} days, and this table in {new}.</source>
<translation>El historial cuenta {disease} en pasos de {old} días, y esta tabla en pasos de {new}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>Count the cases as before, or begin a history in a new file.</source>
<translation>Cuente los casos como antes, o empiece un historial en un archivo nuevo.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>An earlier run for {day} gave another answer. The history keeps both.</source>
<translation>Una ejecución anterior para el {day} dio otra respuesta. El historial conserva ambas.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The history goes on to {last}, so this earlier day was not added.</source>
<translation>El historial llega hasta el {last}, así que este día anterior no se añadió.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>An earlier run for this day gave it with these figures. It is no signal now.</source>
<translation>Una ejecución anterior para este día la dio con estas cifras. Ya no es una señal.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>It came up on {day}, for which there was no run.</source>
<translation>Surgió el {day}, día en que no hubo ejecución.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>These figures end on {day}. It no longer stands out.</source>
<translation>Estas cifras terminan el {day}. Ya no destaca.</translation>
</message>
<message>
<location filename="../../engine/surveillance/marking.py" />
<source>Signal {n} of {disease}, in {place}, is marked as seen.</source>
<translation>La señal {n} de {disease}, en {place}, queda marcada como vista.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>No.</source>
<translation>N.º</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Status</source>
<translation>Estado</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Where</source>
<translation>Dónde</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Seen</source>
<translation>Vista</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>No signal</source>
<translation>Sin señal</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Map of the signals</source>
<translation>Mapa de las señales</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Signal {n}: {place}</source>
<translation>Señal {n}: {place}</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Seen on {day}.</source>
<translation>Vista el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Cases and expected cases in {place}.</source>
<translation>Casos y casos esperados en {place}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It is new.</source>
<translation>Es nueva.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It had ended, and is back again.</source>
<translation>Había terminado, y ha vuelto.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and has grown.</source>
<translation>Se dio por primera vez para el {day}, y ha crecido.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and goes on.</source>
<translation>Se dio por primera vez para el {day}, y continúa.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and no longer stands out.</source>
<translation>Se dio por primera vez para el {day}, y ya no destaca.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}.</source>
<translation>Se dio por primera vez para el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>That is {share} more.</source>
<translation>Es un {share} más.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>That is {n} times as many.</source>
<translation>Son {n} veces los esperados.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Cases by area, with those expected: {areas}.</source>
<translation>Casos por área, con los esperados: {areas}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Show its 1 row of the list</source>
<translation>Mostrar su fila de la lista</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Show its {n} rows of the list</source>
<translation>Mostrar sus {n} filas de la lista</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Each area is compared with its own past and with the whole map's course, so a rise everywhere is no signal.</source>
<translation>Cada área se compara con su pasado y con la evolución de todo el mapa, así que una subida general no es una señal.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>The expected cases allow for the totals, such as the number of tests.</source>
<translation>Los casos esperados tienen en cuenta los totales, como el número de pruebas.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Only places around the sites of “{layer}” are watched.</source>
<translation>Solo se vigilan los lugares en torno a los sitios de «{layer}».</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>The threshold allows about one false alarm in {n} days for each disease.</source>
<translation>El umbral admite cerca de una falsa alarma cada {n} días para cada enfermedad.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>A signal shows where to look, not the cause.</source>
<translation>Una señal indica dónde mirar, no la causa.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Small counts are not hidden: this page is for use within the office.</source>
<translation>Los recuentos pequeños no se ocultan: esta página es de uso interno.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>1 new signal from {first} to {last}.</source>
<translation>1 señal nueva del {first} al {last}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>{n} new signals from {first} to {last}.</source>
<translation>{n} señales nuevas del {first} al {last}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>Replaying {disease}</source>
<translation>Repitiendo {disease}</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>The day to replay from, “{text}”, is not a date, or could be several.</source>
<translation>El día desde el que repetir, «{text}», no es una fecha, o podría ser varias.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>The replay would begin after the data end, on {day}.</source>
<translation>La repetición empezaría después del fin de los datos, el {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>Choose an earlier day to replay from.</source>
<translation>Elija un día anterior desde el que repetir.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Each morning was judged only by the cases dated, or reported, up to then.</source>
<translation>Cada mañana se juzgó solo con los casos fechados, o notificados, hasta entonces.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Replay of the past</source>
<translation>Repetición del pasado</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>The signals over time</source>
<translation>Las señales a lo largo del tiempo</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>What the threshold does</source>
<translation>Qué hace el umbral</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>About one false alarm in</source>
<translation>Cerca de una falsa alarma cada</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>New signals</source>
<translation>Señales nuevas</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>On 1 of the {all} mornings the threshold came from simulated maps, for lack of cases or of history.</source>
<translation>En 1 de las {all} mañanas el umbral procedió de mapas simulados, por falta de casos o de historial.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>On {n} of the {all} mornings the threshold came from simulated maps, for lack of cases or of history.</source>
<translation>En {n} de las {all} mañanas el umbral procedió de mapas simulados, por falta de casos o de historial.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>New signals include true outbreaks, and those that came back.</source>
<translation>Las señales nuevas incluyen los brotes reales, y las que volvieron.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>First given for</source>
<translation>Dada primero para</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Last</source>
<translation>Último día</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>At its height</source>
<translation>En su máximo</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>New</source>
<translation>Nueva</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Back again</source>
<translation>Ha vuelto</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Growing</source>
<translation>Creciente</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Ongoing</source>
<translation>En curso</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Ended</source>
<translation>Terminada</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Withdrawn</source>
<translation>Retirada</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>One false alarm in {n} days cannot be told from these data.</source>
<translation>Con estos datos no se puede fijar una falsa alarma cada {n} días.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Use a number of days from {low} to {high}.</source>
<translation>Use un número de días de {low} a {high}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Reading the data</source>
<translation>Leyendo los datos</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>The time steps of “{table}” reach into the future, so the scan ends yesterday.</source>
<translation>Las fechas de «{table}» llegan al futuro, así que el análisis termina ayer.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>“{table}” has no cases among the time steps that are scanned.</source>
<translation>«{table}» no tiene casos en los períodos que se analizan.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Check the end date, the baseline and the table's filter.</source>
<translation>Compruebe la fecha final, el período de estudio y el filtro de la tabla.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Signals are kept by date. Give dates, weeks or months as the time steps.</source>
<translation>Las señales se guardan por fecha. Indique fechas, semanas o meses como períodos.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>The previous clusters cannot be placed on “{layer}”.</source>
<translation>Los conglomerados anteriores no se pueden situar en «{layer}».</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>Give PREVIOUS the clusters of a run on the same map.</source>
<translation>Dé a PREVIOUS los conglomerados de una ejecución sobre el mismo mapa.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>It was taken over from an earlier scan.</source>
<translation>Se tomó de un análisis anterior.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>The previous clusters have no dates, so they cannot begin a history.</source>
<translation>Los conglomerados anteriores no tienen fechas, así que no pueden iniciar un historial.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>Give the clusters of a scan with PERIOD=latest, or leave PREVIOUS out.</source>
<translation>Indique los conglomerados de un análisis con PERIOD=latest, u omita PREVIOUS.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>There was no run for some time, so it is not known when it ended.</source>
<translation>No hubo ejecuciones durante un tiempo, así que no se sabe cuándo terminó.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>It is now part of signal {n}.</source>
<translation>Ahora forma parte de la señal {n}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>None of its areas is left.</source>
<translation>No queda ninguna de sus áreas.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>Its areas have not sent their latest cases.</source>
<translation>Sus áreas no han enviado sus últimos casos.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>Its cases since {day} are {n} in all.</source>
<translation>Sus casos desde el {day} son {n} en total.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>The {before} cases that it had up to {day} have since been corrected to {now}.</source>
<translation>Los {before} casos que tenía hasta el {day} se han corregido después a {now}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>Other runs keep changing the history “{path}”.</source>
<translation>Otras ejecuciones no dejan de cambiar el historial «{path}».</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>Run this one again when they have ended.</source>
<translation>Repita esta cuando hayan terminado.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>There is no history, so every signal counts as new.</source>
<translation>No hay historial, así que toda señal cuenta como nueva.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>The table no longer has cases of {names}.</source>
<translation>La tabla ya no tiene casos de {names}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>The previous clusters were not taken over, because their disease is not known. Run that disease by itself for once.</source>
<translation>Los conglomerados anteriores no se tomaron, porque no se conoce su enfermedad. Analice una vez esa enfermedad sola.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>The findings could not be printed: {reason}.</source>
<translation>No se pudieron mostrar los hallazgos: {reason}.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>The outputs were written. Free some disk space.</source>
<translation>Las salidas se escribieron. Libere espacio en disco.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>Warning: {text}</source>
<translation>Aviso: {text}</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Each area's own p-value, at most</source>
<translation>Valor p de cada área, como mucho</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>For flexible windows in a scan of cases: only areas that stand out this much by themselves may join (Tango's restriction). It keeps clusters from sprawling.</source>
<translation>Para ventanas flexibles en un análisis de casos: solo pueden unirse las áreas que destacan así por sí mismas (restricción de Tango). Evita que los conglomerados se dispersen.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Any area may join</source>
<translation>Cualquier área puede unirse</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{shapes} were centred on every area, and held at most {limits}.</source>
<translation>Las ventanas ({shapes}) se centraron en cada área, y contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Ellipses cannot follow a network.</source>
<translation>Las elipses no pueden seguir una red.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose circles as the shape of clusters, or clear the network.</source>
<translation>Elija círculos como forma de los conglomerados, o quite la red.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Windows grew along a network from given sites, and held at most {limits}.</source>
<translation>Las ventanas crecían a lo largo de una red desde sitios dados, y contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Windows grew along a network, and held at most {limits}.</source>
<translation>Las ventanas crecían a lo largo de una red, y contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{shapes} were centred on given sites only, and held at most {limits}.</source>
<translation>Las ventanas ({shapes}) se centraron solo en sitios dados, y contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Any shape (flexible)</source>
<translation>Cualquier forma (flexible)</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The {method} scan has no flexible windows.</source>
<translation>El análisis «{method}» no tiene ventanas flexibles.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose circles or ellipses, or use the space-time permutation scan.</source>
<translation>Elija círculos o elipses, o use la permutación espacio-temporal.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A flexible window of cases holds at most {n} areas.</source>
<translation>Una ventana flexible de casos contiene como mucho {n} áreas.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Lower the largest cluster (MAX_AREAS), or choose circles or ellipses.</source>
<translation>Reduzca el conglomerado máximo (MAX_AREAS), o elija círculos o elipses.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were circles, and connected sets of any shape that were grown where the areas stood out. Each random map was searched in the same way. They held at most {limits}.</source>
<translation>Las ventanas fueron círculos, y conjuntos conexos de cualquier forma que crecían donde las áreas destacaban. Cada mapa aleatorio se exploró del mismo modo. Contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were the connected sets among an area's nearest, in which each area had a mid-p-value under {restriction} (Tango's restriction). They held at most {limits}.</source>
<translation>Las ventanas fueron los conjuntos conexos entre las más cercanas a un área, en los que cada área tenía un valor mid-p menor que {restriction} (restricción de Tango). Contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were all the connected sets among an area's nearest, and held at most {limits}.</source>
<translation>Las ventanas fueron todos los conjuntos conexos entre las más cercanas a un área, y contenían como mucho {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The whole map (time only)</source>
<translation>Todo el mapa (solo el tiempo)</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>All the areas were added up, and made the only window.</source>
<translation>Todas las áreas se sumaron, y formaron la única ventana.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{method} compares areas, so it cannot scan time alone.</source>
<translation>El método «{method}» compara áreas, así que no puede analizar solo el tiempo.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Use the Poisson scan (poisson) or, for a share, the Bernoulli scan (bernoulli).</source>
<translation>Use el análisis de Poisson (poisson) o, para una proporción, el de Bernoulli (bernoulli).</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A scan of time alone needs periods to compare, with their ups and downs.</source>
<translation>Un análisis solo del tiempo necesita períodos que comparar, con sus altibajos.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose any period or the latest, and leave the whole map's movement in.</source>
<translation>Elija cualquier período o el último, y no quite la evolución de todo el mapa.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A scan of time alone has no use for sites or a network.</source>
<translation>Un análisis solo del tiempo no usa sitios ni red.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Clear them, or choose circles as the shape of clusters.</source>
<translation>Quítelos, o elija círculos como forma de los conglomerados.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Circles</source>
<translation>Círculos</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Circles and ellipses</source>
<translation>Círculos y elipses</translation>
</message>
<message>
<location filename="../../engine/windows/flexible.py" />
<source>Flexible windows need to know which areas touch, and this network does not say.</source>
<translation>Las ventanas flexibles necesitan saber qué áreas se tocan, y esta red no lo dice.</translation>
</message>
<message>
<location filename="../../engine/windows/flexible.py" />
<source>Give a table with a pair of neighbours in each row, or clear the network.</source>
<translation>Indique una tabla con un par de vecinos por fila, o quite la red.</translation>
</message>
<message>
<location filename="../../engine/windows/orderings.py" />
<source>No group of neighbouring areas fits within the limits on the size of a cluster.</source>
<translation>Ningún grupo de áreas vecinas cabe en los límites de tamaño de un conglomerado.</translation>
</message>
<message>
<location filename="../../engine/windows/orderings.py" />
<source>Raise the limits, and check that the areas are not all at the same place.</source>
<translation>Suba los límites, y compruebe que las áreas no están todas en el mismo lugar.</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Cases and people, rates or measurements</source>
<translation>Casos y población, tasas o mediciones</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when were there more cases than expected?</source>
<translation>¿Dónde y cuándo hubo más casos de los esperados?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>A share, or cases and controls</source>
<translation>Una proporción, o casos y controles</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when was the share unusual?</source>
<translation>¿Dónde y cuándo fue inusual la proporción?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Categories in order, such as stages</source>
<translation>Categorías ordenadas, como estadios</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when were the grades unusual?</source>
<translation>¿Dónde y cuándo fueron inusuales los grados?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Categories in no order, such as types</source>
<translation>Categorías sin orden, como tipos</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when was the mix unusual?</source>
<translation>¿Dónde y cuándo fue inusual el reparto?</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated, not real figures. Boundaries by Natural Earth</source>
<translation>Cifras simuladas, no reales. Límites de Natural Earth</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Rates by age, year by year</source>
<translation>Tasas por edad, año a año</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated admissions</source>
<translation>Ingresos simulados</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>admissions</source>
<translation>ingresos</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>A season that comes late</source>
<translation>Una temporada que llega tarde</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated winter illness</source>
<translation>Enfermedad invernal simulada</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>consultations</source>
<translation>consultas</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>An outbreak, from a list of cases</source>
<translation>Un brote, a partir de una lista de casos</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated cases</source>
<translation>Casos simulados</translation>
</message>
<message>
<location filename="../../engine/workflow/hints.py" />
<source>The parameter is {name}.</source>
<translation>El parámetro es {name}.</translation>
</message>
<message>
<location filename="../../engine/workflow/one_scan.py" />
<source>Checking the values</source>
<translation>Comprobando los valores</translation>
</message>
<message>
<location filename="../../engine/workflow/one_scan.py" />
<source>Describing the clusters</source>
<translation>Describiendo los conglomerados</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Only around {sites}.</source>
<translation>Solo en torno a {sites}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The first share (%)</source>
<translation>La primera proporción (%)</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Observed over expected cases</source>
<translation>Casos observados entre esperados</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Cases per {n}, crude</source>
<translation>Casos por {n}, brutos</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>All {all} areas have data.</source>
<translation>Las {all} áreas tienen datos.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} of the {all} areas have data.</source>
<translation>{n} de las {all} áreas tienen datos.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} There are no gaps.</source>
<translation>{areas} No hay huecos.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} 1 value is missing.</source>
<translation>{areas} Falta 1 valor.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} {n} values are missing ({share}%).</source>
<translation>{areas} Faltan {n} valores ({share} %).</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} people, from the lowest grade to the highest: {shares}.</source>
<translation>{n} personas, del grado más bajo al más alto: {shares}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} people, in these categories: {shares}.</source>
<translation>{n} personas, en estas categorías: {shares}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>In all, {shares} of {n}.</source>
<translation>En total, {shares} de {n}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} cases in all.</source>
<translation>{n} casos en total.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} cases among {people} people.</source>
<translation>{n} casos entre {people} personas.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The values are not divided, but areas weigh by their population.</source>
<translation>Los valores no se dividen, pero las áreas se ponderan por su población.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The rates are crude: nothing is adjusted for.</source>
<translation>Las tasas son brutas: no se ajusta por nada.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>The folder of the previous clusters, “{path}”, does not exist.</source>
<translation>La carpeta de los conglomerados anteriores, «{path}», no existe.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Correct PREVIOUS. On the first run only the file may be missing.</source>
<translation>Corrija PREVIOUS. En la primera ejecución solo puede faltar el archivo.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>The previous clusters, “{path}”, cannot be read.</source>
<translation>Los conglomerados anteriores, «{path}», no se pueden leer.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Restore the file, or delete it to start afresh.</source>
<translation>Restaure el archivo, o bórrelo para empezar de cero.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>“{path}” holds no earlier run, so every signal counts as new.</source>
<translation>«{path}» no contiene ninguna ejecución anterior, así que toda señal cuenta como nueva.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>“{layer}” does not hold the outlines of earlier clusters.</source>
<translation>«{layer}» no contiene los contornos de conglomerados anteriores.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Give PREVIOUS the CLUSTERS output of the last run, as a GeoPackage for example.</source>
<translation>Dé a PREVIOUS la salida CLUSTERS de la última ejecución, por ejemplo como GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>Where do the series differ? (recommended)</source>
<translation>¿Dónde difieren las series? (recomendado)</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>Is something emerging now?</source>
<translation>¿Está surgiendo algo ahora?</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>What does a published method find?</source>
<translation>¿Qué encuentra un método publicado?</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They mean no cases</source>
<translation>Significan cero casos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They are not known</source>
<translation>Se desconocen</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>There were no cases</source>
<translation>No hubo casos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They are rates already</source>
<translation>Ya son tasas</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Weigh by population</source>
<translation>Ponderar por población</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Take differences</source>
<translation>Tomar diferencias</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Check the clusters</source>
<translation>Comprobarlos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the recommended analysis</source>
<translation>Usar el análisis recomendado</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Scan the cases</source>
<translation>Analizar los casos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the Poisson scan</source>
<translation>Usar el análisis de Poisson</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Scan it as a share</source>
<translation>Analizar como proporción</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use 9,999</source>
<translation>Usar 9 999</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Give a population</source>
<translation>Indicar población</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>List the codes</source>
<translation>Listar los códigos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Choose the mark</source>
<translation>Elegir el separador</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Check the keys</source>
<translation>Revisar las claves</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Give the codes</source>
<translation>Indicar los códigos</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Say so</source>
<translation>Indicarlo</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Change</source>
<translation>Cambiar</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>If the values are rates, say per how many people, and small counts are hidden.</source>
<translation>Si los valores son tasas, diga por cuántas personas, y se ocultarán los recuentos pequeños.</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Go to “{setting}”</source>
<translation>Ir a «{setting}»</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the outbreak scan</source>
<translation>Usar el análisis de brotes</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Lift the limit</source>
<translation>Quitar el límite</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Show the places</source>
<translation>Mostrar los lugares</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>The option {name} needs QGIS.</source>
<translation>La opción {name} necesita QGIS.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Leave it out. The report can be printed from a browser.</source>
<translation>Omítala. El informe se puede imprimir desde un navegador.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Give the polygons or points as the input.</source>
<translation>Indique los polígonos o puntos como entrada.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>There is no layer to scan.</source>
<translation>No hay ninguna capa que analizar.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>These settings read “{layer}” as only its QGIS project has it.</source>
<translation>Estos ajustes leen «{layer}» como solo la tiene su proyecto de QGIS.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Export the features to a GeoPackage, and give that as {name}.</source>
<translation>Exporte los objetos a un GeoPackage, e indíquelo como {name}.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>It is not known which file holds “{layer}”, which these settings read.</source>
<translation>No se sabe qué archivo contiene «{layer}», que estos ajustes leen.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Give its path as {name}, or save the settings again.</source>
<translation>Indique su ruta como {name}, o guarde los ajustes de nuevo.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This is too weak for a signal.</source>
<translation>Es demasiado débil para una señal.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This is a signal.</source>
<translation>Es una señal.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This signal is new.</source>
<translation>Esta señal es nueva.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This signal goes on; it was first given for {time}.</source>
<translation>Esta señal continúa; se dio por primera vez para: {time}.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Only a cluster that is still going on has a recurrence interval.</source>
<translation>Solo un conglomerado aún en curso tiene intervalo de recurrencia.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Set PERIOD to latest, or leave out MIN_RECURRENCE.</source>
<translation>Ponga PERIOD en latest, u omita MIN_RECURRENCE.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>With {n} permutations no recurrence interval can reach {threshold}.</source>
<translation>Con {n} permutaciones ningún intervalo de recurrencia puede llegar a {threshold}.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Raise PERMUTATIONS to ten times MIN_RECURRENCE.</source>
<translation>Suba PERMUTATIONS a diez veces MIN_RECURRENCE.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>At an ALPHA of {alpha}, clusters with a recurrence interval under {least} are not reported, so signals would be missed.</source>
<translation>Con un ALPHA de {alpha}, no se muestran los conglomerados con un intervalo de recurrencia menor que {least}, así que se perderían señales.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Raise MIN_RECURRENCE, or raise ALPHA to one over it.</source>
<translation>Suba MIN_RECURRENCE, o suba ALPHA a su inverso.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Expect about {time} and {memory} GB of memory. A smaller “largest cluster” would be quicker.</source>
<translation>Cuente con cerca de {time} y {memory} GB de memoria. Un «conglomerado máximo» menor sería más rápido.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Without a cluster it usually ends far sooner.</source>
<translation>Sin conglomerados suele terminar mucho antes.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>the share of {names}</source>
<translation>la proporción de {names}</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Scanning {variables} in 1 area: {axis}.</source>
<translation>Se analiza {variables} en 1 área: {axis}.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Scanning {variables} in {n} areas: {axis}.</source>
<translation>Se analiza {variables} en {n} áreas: {axis}.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Finding neighbours</source>
<translation>Buscando vecinos</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>“{layer}” cannot be scanned. {cause}</source>
<translation>«{layer}» no se puede analizar. {cause}</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>The result was for {then} areas of “{layer}”, but its selection or filter now gives other ones ({now}). Nothing was changed.</source>
<translation>El resultado era de {then} áreas de «{layer}», pero su selección o filtro da ahora otras ({now}). No se cambió nada.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Bring the same areas back, or scan the present ones from the dialog.</source>
<translation>Recupere las mismas áreas, o analice las actuales desde el diálogo.</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Change the test</source>
<translation>Cambiar la prueba</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Word the report</source>
<translation>Redactar el informe</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose the period</source>
<translation>Elegir el período</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose what to look for</source>
<translation>Elegir qué buscar</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Read the file</source>
<translation>Leer el archivo</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Say what the values mean</source>
<translation>Decir qué significan los valores</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Save time</source>
<translation>Ahorrar tiempo</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose where the result goes</source>
<translation>Elegir adónde va el resultado</translation>
</message>
<message>
<location filename="../../engine/workflow/untested.py" />
<source>Not yet tested, and it may be chance. What stands out most: {places}.</source>
<translation>Aún sin probar, y puede ser azar. Lo que más destaca: {places}.</translation>
</message>
<message>
<location filename="../../engine/workflow/without_qgis.py" />
<source>Writing the result</source>
<translation>Escribiendo el resultado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/base.py" />
<source>cluster,scan statistic,time series,hotspot,functional data</source>
<translation>conglomerado,cluster,estadístico de barrido,serie temporal,punto caliente,datos funcionales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/base.py" />
<source>Cancelled. Nothing was changed.</source>
<translation>Cancelado. No se cambió nada.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>The methods to run. If none is chosen, all methods for curves that suit the number of variables. An option applies to those of them that take it.</source>
<translation>Los métodos que ejecutar. Si no se elige ninguno, todos los métodos para curvas que admiten ese número de variables. Una opción se aplica a los que la admiten.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Scans a layer with several methods, to show whether a finding depends on the method.
The table lists each method's clusters. On the map, sf_votes counts the methods that put an area in a cluster, of any type.
The count is no test: the methods see the same data. Choose the method that you will publish beforehand, since the smallest of several p-values is too small.</source>
<translation>Analiza una capa con varios métodos, para mostrar si un hallazgo depende del método.
La tabla lista los conglomerados de cada método. En el mapa, sf_votes cuenta los métodos que ponen un área en un conglomerado, de cualquier tipo.
Ese recuento no es una prueba: los métodos ven los mismos datos. Elija de antemano el método que publicará, pues el menor de varios valores p es demasiado pequeño.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Areas with their votes</source>
<translation>Áreas con sus votos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>A styled copy of the areas, with sf_votes and sf_methods.</source>
<translation>Una copia de las áreas con estilo, con sf_votes y sf_methods.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Clusters by method</source>
<translation>Conglomerados por método</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>A row for each method's clusters or, if it has none, for its best p-value.</source>
<translation>Una fila por conglomerado de cada método o, si no tiene, por su mejor valor p.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Number of methods run</source>
<translation>Número de métodos ejecutados</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/definitions.py" />
<source>{label} (0: {meaning})</source>
<translation>{label} (0: {meaning})</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/definitions.py" />
<source>{choice} (recommended)</source>
<translation>{choice} (recomendado)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/form_widgets.py" />
<source>All that suit the data</source>
<translation>Todos los que sirven para los datos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Case file (.cas)</source>
<translation>Archivo de casos (.cas)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id, cases, date and covariates.</source>
<translation>Identificador, casos, fecha y covariables.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Coordinates file (.geo)</source>
<translation>Archivo de coordenadas (.geo)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id and two coordinates.</source>
<translation>Identificador y dos coordenadas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Population file (.pop)</source>
<translation>Archivo de población (.pop)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id, date, population and covariates. The permutation scan needs none.</source>
<translation>Identificador, fecha, población y covariables. El análisis de permutación no lo necesita.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Coordinates</source>
<translation>Coordenadas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>What the two numbers of each location are.</source>
<translation>Qué son los dos números de cada lugar.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Latitude, longitude</source>
<translation>Latitud, longitud</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>x, y</source>
<translation>x, y</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Count the cases by</source>
<translation>Contar los casos por</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Automatic takes the precision of the cases' dates.</source>
<translation>En automático se toma la precisión de las fechas de los casos.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Seven days, back from the end</source>
<translation>Siete días, desde el final</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Plain numbers (generic)</source>
<translation>Números simples (genérico)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>The cases have no dates</source>
<translation>Los casos no tienen fechas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Start of the study period</source>
<translation>Inicio del período de estudio</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>As in 2001/11/1. If empty, the time of the first case.</source>
<translation>Como en 2001/11/1. Si está vacío, la fecha del primer caso.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>End of the study period</source>
<translation>Fin del período de estudio</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>As in 2001/11/24. If empty, the time of the last case.</source>
<translation>Como en 2001/11/24. Si está vacío, la fecha del último caso.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Names of the covariates</source>
<translation>Nombres de las covariables</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>In the files' order, as in “age, sex”. If empty: group_1, group_2 …</source>
<translation>En el orden de los archivos, como en «edad, sexo». Si está vacío: group_1, group_2 …</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Import SaTScan files</source>
<translation>Importar archivos de SaTScan</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Turns SaTScan's case, population and coordinates files into layers that are ready to scan.
Then scan with the locations as the areas, and the cases and population as the table. Both have the key id. Adjust for the covariates to get SaTScan's expected cases.</source>
<translation>Convierte los archivos de casos, población y coordenadas de SaTScan en capas listas para analizar.
Analice luego con los lugares como áreas, y los casos y la población como tabla. Ambas tienen la clave id. Ajuste por las covariables para obtener los casos esperados de SaTScan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Locations</source>
<translation>Lugares</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>A point for each location. Those with the same coordinates are merged.</source>
<translation>Un punto por lugar. Los que tienen las mismas coordenadas se fusionan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Cases and population</source>
<translation>Casos y población</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>A row for each location, time and group.</source>
<translation>Una fila por lugar, fecha y grupo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Reference system of x and y</source>
<translation>Sistema de referencia de x e y</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Without one, distances are in the coordinates' own units.</source>
<translation>Sin él, las distancias están en las unidades de las coordenadas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>“{file}” cannot be read: {reason}.</source>
<translation>«{file}» no se puede leer: {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Check the path of {name}.</source>
<translation>Compruebe la ruta de {name}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>The files have {n} covariates, which “{text}” does not name.</source>
<translation>Los archivos tienen {n} covariables, que «{text}» no nombra.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Give each a name of its own, other than {names}.</source>
<translation>Dé a cada una un nombre propio, distinto de {names}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>{cases} cases at {places} locations, {period}. Scan them with: {parameters}</source>
<translation>{cases} casos en {places} lugares, {period}. Analícelos con: {parameters}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>without dates</source>
<translation>sin fechas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Locations with the same coordinates were merged: {ids}.</source>
<translation>Se fusionaron los lugares con las mismas coordenadas: {ids}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of significant clusters</source>
<translation>Número de conglomerados significativos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of areas in them</source>
<translation>Número de áreas que contienen</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>p-value of the most likely cluster, significant or not</source>
<translation>Valor p del conglomerado más probable, significativo o no</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Statistic of the most likely cluster</source>
<translation>Estadístico del conglomerado más probable</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of permutations that were run</source>
<translation>Número de permutaciones realizadas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Spatial autocorrelation (Moran's I)</source>
<translation>Autocorrelación espacial (I de Moran)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of warnings</source>
<translation>Número de avisos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of clusters that reach the recurrence interval</source>
<translation>Número de conglomerados que alcanzan el intervalo de recurrencia</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of those that the previous run did not signal</source>
<translation>Número de los que la ejecución anterior no señaló</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Recurrence interval of the most likely cluster, or 0</source>
<translation>Intervalo de recurrencia del conglomerado más probable, o 0</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Printable map</source>
<translation>Mapa imprimible</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>The print layout, with the map, the findings and a chart. Small counts are hidden.</source>
<translation>La composición de impresión, con el mapa, los hallazgos y un gráfico. Los recuentos pequeños se ocultan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Last day that was scanned</source>
<translation>Último día analizado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Writing the PDF</source>
<translation>Escribiendo el PDF</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Run a SaTScan parameter file</source>
<translation>Ejecutar un archivo de parámetros de SaTScan</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Runs the analysis of a SaTScan parameter file (.prm), without SaTScan.
It takes the Poisson, Bernoulli, space-time permutation, ordinal and multinomial models. The locations come back with their id and their cluster in sf_cluster. A setting that would change the answer, and that SigFSS lacks, stops the run by its name.</source>
<translation>Ejecuta el análisis de un archivo de parámetros de SaTScan (.prm), sin SaTScan.
Admite los modelos de Poisson, Bernoulli, permutación espacio-temporal, ordinal y multinomial. Los lugares vuelven con su id, y su conglomerado en sf_cluster. Un ajuste que cambiaría la respuesta, y que SigFSS no tiene, detiene la ejecución con su nombre.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Parameter files</source>
<translation>Archivos de parámetros</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/scan.py" />
<source>Find clusters of time series</source>
<translation>Buscar conglomerados de series temporales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/scan.py" />
<source>Finds groups of neighbouring areas whose time series differ from those elsewhere, says how, and tests whether that could be chance.
Choose the areas and their series: fields of that layer, or a table with a key that joins the two. If the values are cases, give the population too, and any columns to adjust for, such as age.
SigTerms finds where the series differ, and how. The Poisson scan finds where and when there were more cases than expected, and the Bernoulli scan does so for a share. The outbreak scan finds what is emerging now; to run it every morning, use “Watch for outbreaks”.
The areas come back styled, with their cluster in sf_cluster. The clusters' outlines and figures, a report and a printable map are optional. Read the warnings in the log before you publish.</source>
<translation>Encuentra grupos de áreas vecinas cuyas series temporales difieren de las demás, dice cómo, y comprueba si podría ser azar.
Elija las áreas y sus series: campos de esa capa, o una tabla con una clave que una ambas. Si los valores son casos, indique también la población y las columnas de ajuste, como la edad.
SigTerms encuentra dónde difieren las series, y cómo. El análisis de Poisson encuentra dónde y cuándo hubo más casos de los esperados, y el de Bernoulli lo hace para una proporción. El análisis de brotes encuentra lo que está surgiendo ahora; para ejecutarlo cada mañana, use «Vigilar brotes».
Las áreas vuelven con estilo, con su conglomerado en sf_cluster. Los contornos y cifras de los conglomerados, un informe y un mapa imprimible son opcionales. Lea los avisos del registro antes de publicar.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>The table “{table}” could not be written: {reason}</source>
<translation>No se pudo escribir la tabla «{table}»: {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>Check the connection and your right to create tables, or write to a file.</source>
<translation>Compruebe la conexión y su permiso para crear tablas, o escriba en un archivo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>not all of it was written</source>
<translation>no se escribió entero</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The polygon or point layer to fill.</source>
<translation>La capa de polígonos o de puntos que rellenar.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Areas of the cluster</source>
<translation>Áreas del conglomerado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>An expression that is true in the cluster. If it is empty, the selected areas.</source>
<translation>Una expresión verdadera en el conglomerado. Si está vacía, las áreas seleccionadas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>How the cluster differs</source>
<translation>Cómo difiere el conglomerado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The curve that is added in the cluster.</source>
<translation>La curva que se añade en el conglomerado.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A steady rise</source>
<translation>Una subida constante</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>An arch</source>
<translation>Un arco</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A brief peak</source>
<translation>Un pico breve</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A cycle</source>
<translation>Un ciclo</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Intensity</source>
<translation>Intensidad</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The factor on that curve (the paper's α); 0 gives no cluster. The noise is about 0.6.</source>
<translation>El factor de esa curva (la α del artículo); 0 no da conglomerado. El ruido es de cerca de 0,6.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Noise</source>
<translation>Ruido</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The distribution of the random part of the curves.</source>
<translation>La distribución de la parte aleatoria de las curvas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Normal</source>
<translation>Normal</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>With a few extreme areas</source>
<translation>Con unas pocas áreas extremas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Skewed</source>
<translation>Asimétrica</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Variables</source>
<translation>Variables</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>One or two series for each area.</source>
<translation>Una o dos series por área.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Correlation</source>
<translation>Correlación</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Between the noise of two variables (the paper's ρ).</source>
<translation>Entre el ruido de dos variables (la ρ del artículo).</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Number of time steps</source>
<translation>Número de períodos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The paper uses 101.</source>
<translation>El artículo usa 101.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The same seed gives the same curves.</source>
<translation>La misma semilla da las mismas curvas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Simulate time series</source>
<translation>Simular series temporales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Fills a layer with random time series that hold a known cluster, to show what a scan of your own map could detect.
Select the areas of the cluster first, and leave “Selected features only” unticked. The output has sim_truth (1 in the cluster), the series sima_001, sima_002 … and, with two variables, simb_001 …</source>
<translation>Rellena una capa con series aleatorias que contienen un conglomerado conocido, para mostrar qué podría detectar un análisis de su mapa.
Seleccione primero las áreas del conglomerado, y deje sin marcar «Solo objetos seleccionados». La salida tiene sim_truth (1 en el conglomerado), las series sima_001, sima_002 … y, con dos variables, simb_001 …</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Simulated series</source>
<translation>Series simuladas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A copy of the areas, with the series and sim_truth.</source>
<translation>Una copia de las áreas, con las series y sim_truth.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Number of areas in the cluster</source>
<translation>Número de áreas del conglomerado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The cluster holds {n} of the {all} areas of “{layer}”.</source>
<translation>El conglomerado contiene {n} de las {all} áreas de «{layer}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Select some of the areas and untick “Selected features only”, or give an expression. For a map without a cluster, set the intensity to 0.</source>
<translation>Seleccione algunas áreas y desmarque «Solo objetos seleccionados», o indique una expresión. Para un mapa sin conglomerado, ponga la intensidad en 0.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/sinks.py" />
<source>Choose a GeoPackage in a folder with free space.</source>
<translation>Elija un GeoPackage en una carpeta con espacio libre.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/sinks.py" />
<source>Feature {id} could not be written to {output}: {reason}</source>
<translation>El objeto {id} no se pudo escribir en {output}: {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>new, quiet or stale</source>
<translation>new, quiet o stale</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>3 for a new signal, 4 for data that are out of date, otherwise 0</source>
<translation>3 si hay una señal nueva, 4 si los datos están desactualizados y, si no, 0</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Number of signals that are new or back again</source>
<translation>Número de señales nuevas o que han vuelto</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Number of signals under way</source>
<translation>Número de señales en curso</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>surveillance,outbreak,signal,alarm,early warning</source>
<translation>vigilancia,brote,señal,alarma,alerta temprana</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Watch for outbreaks</source>
<translation>Vigilar brotes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Looks for places with more cases than their own past and the map's course would give, and tells new signals from those that go on.
Give the areas, and a list of cases or a table of counts with at least some weeks of history. No population is needed. Set the end date to “yesterday”, and give the same history of signals every morning.
The morning page shows what is new. Running a day again gives the same answer.</source>
<translation>Busca lugares con más casos de los que darían su pasado y la evolución del mapa, y distingue las señales nuevas de las que continúan.
Indique las áreas, y una lista de casos o una tabla de recuentos con al menos unas semanas de historial. No hace falta población. Ponga la fecha final en «ayer», e indique el mismo historial de señales cada mañana.
La página de la mañana muestra lo nuevo. Repetir un día da la misma respuesta.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Replay past surveillance</source>
<translation>Repetir la vigilancia pasada</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Runs “Watch for outbreaks” on each past day, with only what was known then.
Use it to see which signals your office would have had, and to choose the threshold. The signals come on a timeline, and as a layer for the Temporal Controller.</source>
<translation>Ejecuta «Vigilar brotes» en cada día pasado, solo con lo que se sabía entonces.
Úselo para ver qué señales habría tenido su oficina, y para elegir el umbral. Las señales vienen en una cronología, y como capa para el controlador temporal.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Mark a signal as seen</source>
<translation>Marcar una señal como vista</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Notes in the history that a signal has been looked at, with a comment.
The morning page shows the mark for as long as the signal goes on.</source>
<translation>Anota en el historial que una señal se ha revisado, con un comentario.
La página de la mañana muestra la marca mientras la señal continúe.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Add a polygon or point layer to the project, or try the example.</source>
<translation>Añada al proyecto una capa de polígonos o de puntos, o pruebe un ejemplo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>The command is on the clipboard. It writes to “{folder}”.</source>
<translation>La orden está en el portapapeles. Escribe en «{folder}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Paste it into the OSGeo4W Shell.</source>
<translation>Péguela en OSGeo4W Shell.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Choose it again.</source>
<translation>Elíjala de nuevo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>The table “{table}” cannot be found.</source>
<translation>No se encuentra la tabla «{table}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>A command could not repeat this run on “{layer}”: {reason}.</source>
<translation>Una orden no podría repetir esta ejecución sobre «{layer}»: {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer is not a file</source>
<translation>la capa no es un archivo</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>it cannot see the selection</source>
<translation>no puede ver la selección</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer has unsaved edits</source>
<translation>la capa tiene cambios sin guardar</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer's coordinate reference system is set only in this project</source>
<translation>el sistema de coordenadas de la capa solo está fijado en este proyecto</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>it uses joined or virtual fields</source>
<translation>usa campos unidos o virtuales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/example.py" />
<source>Departments (simulated example)</source>
<translation>Departamentos (ejemplo simulado)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>This result came from a parameter file of SaTScan.</source>
<translation>Este resultado procede de un archivo de parámetros de SaTScan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Run that file again from the toolbox; or import its data, to try other methods.</source>
<translation>Ejecute de nuevo ese archivo desde la caja de herramientas; o importe sus datos, para probar otros métodos.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>This scan read “{layer}”, which is not in the project.</source>
<translation>Este análisis leyó «{layer}», que no está en el proyecto.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Put the file back there.</source>
<translation>Vuelva a poner allí el archivo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Add it under that name.</source>
<translation>Añádala con ese nombre.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>The project has {n} layers named “{layer}”, which this scan read.</source>
<translation>El proyecto tiene {n} capas llamadas «{layer}», que este análisis leyó.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Give that name to the right layer, and to no other.</source>
<translation>Dé ese nombre a la capa correcta, y a ninguna otra.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>SigFSS: reading</source>
<translation>SigFSS: leyendo</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Reading…</source>
<translation>Leyendo…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Choose the field that names the category, or tick one field for each.</source>
<translation>Elija el campo que nombra la categoría, o marque un campo para cada una.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Tick the values to scan.</source>
<translation>Marque los valores que analizar.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Tick the values to scan, or choose the table or file that holds them.</source>
<translation>Marque los valores que analizar, o elija la tabla o el archivo que los contiene.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Run a scan, or select a layer that holds a result.</source>
<translation>Ejecute un análisis, o seleccione una capa que contenga un resultado.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Another scan is under way.</source>
<translation>Hay otro análisis en curso.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Wait for it, or cancel it.</source>
<translation>Espere a que termine, o cancélelo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>“{layer}” no longer holds the areas of this cluster.</source>
<translation>«{layer}» ya no contiene las áreas de este conglomerado.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The Temporal Controller can play the new layer.</source>
<translation>El controlador temporal puede reproducir la nueva capa.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The clusters were added as a temporary layer.</source>
<translation>Los conglomerados se añadieron como capa temporal.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>SigFSS report</source>
<translation>Informe de SigFSS</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The report was saved to “{path}”.</source>
<translation>El informe se guardó en «{path}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>The result is in a temporary copy.</source>
<translation>El resultado está en una copia temporal.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>The result was saved as “{path}”.</source>
<translation>El resultado se guardó como «{path}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>“{layer}” was left as it was, because {reason}.</source>
<translation>«{layer}» se dejó como estaba, porque {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>Starting</source>
<translation>Empezando</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>SigFSS: {layer}</source>
<translation>SigFSS: {layer}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>it is being edited, and your edits are yours to save or discard</source>
<translation>se está editando, y usted decide si guarda o descarta sus cambios</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>it was removed during the run</source>
<translation>se quitó durante la ejecución</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>{stage}: about {time} left</source>
<translation>{stage}: falta cerca de {time}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Tables ({patterns});;All files (*)</source>
<translation>Tablas ({patterns});;Todos los archivos (*)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>“{layer}” already has the fields {fields}. Replace their values?</source>
<translation>«{layer}» ya tiene los campos {fields}. ¿Reemplazar sus valores?</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Replace</source>
<translation>Reemplazar</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Use a copy</source>
<translation>Usar una copia</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result goes to a temporary copy.</source>
<translation>El resultado va a una copia temporal.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result is added to “{layer}”.</source>
<translation>El resultado se añade a «{layer}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result is saved as “{path}”.</source>
<translation>El resultado se guarda como «{path}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>{table} signals</source>
<translation>{table} señales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>Choose one.</source>
<translation>Elija uno.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>There is no file for the history.</source>
<translation>No hay archivo para el historial.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>SigFSS: signals</source>
<translation>SigFSS: señales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>The page is “{path}”.</source>
<translation>La página es «{path}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/untested_overlay.py" />
<source>The dashed line shows what stands out most. It is not yet tested.</source>
<translation>La línea discontinua muestra lo que más destaca. Aún no se ha probado.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>SigFSS</source>
<translation>SigFSS</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Find clusters of time series…</source>
<translation>Buscar conglomerados de series temporales…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Results panel</source>
<translation>Panel de resultados</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Signals…</source>
<translation>Señales…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Help</source>
<translation>Ayuda</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>The data of “{layer}” cannot be found.</source>
<translation>No se encuentran los datos de «{layer}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>Repair the layer's data source.</source>
<translation>Repare la fuente de datos de la capa.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>No feature of “{layer}” is selected.</source>
<translation>No hay ningún objeto de «{layer}» seleccionado.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>Select the areas to scan, or untick “Selected features only”.</source>
<translation>Seleccione las áreas que analizar, o desmarque «Solo objetos seleccionados».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/table_layers.py" />
<source>“{setting}” applies to a table's file, and “{layer}” is a layer with a filter, edits or added fields, or not a text file or workbook.</source>
<translation>«{setting}» se aplica al archivo de una tabla. Pero «{layer}» es una capa con filtro, cambios o campos añadidos, o no es un archivo de texto ni un libro.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/table_layers.py" />
<source>Choose the file itself as the table, or leave that setting automatic.</source>
<translation>Elija el propio archivo como tabla, o deje automático ese ajuste.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/support/messages.py" />
<source>Please report it, with the details under View ▸ Panels ▸ Log Messages.</source>
<translation>Por favor, notifíquelo, con los detalles de Ver ▸ Paneles ▸ Mensajes de registro.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/support/task.py" />
<source>{task} (cancelled)</source>
<translation>{task} (cancelado)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/cluster_layer.py" />
<source>{layer} outlines</source>
<translation>{layer} contornos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>Nothing can be saved in “{folder}”.</source>
<translation>No se puede guardar nada en «{folder}».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>Choose another folder for copies.</source>
<translation>Elija otra carpeta para las copias.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>{layer} clusters</source>
<translation>{layer} conglomerados</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/delivery.py" />
<source>The copy could not be saved in “{folder}”: {reason}.</source>
<translation>La copia no se pudo guardar en «{folder}»: {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it is on a server, where SigFSS never alters a table</source>
<translation>está en un servidor, donde SigFSS nunca altera una tabla</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it is read-only</source>
<translation>es de solo lectura</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its file format cannot be changed safely</source>
<translation>su formato de archivo no se puede cambiar sin riesgo</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its field “{name}” cannot hold the result</source>
<translation>su campo «{name}» no puede contener el resultado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its filter hides features that would keep an earlier result</source>
<translation>su filtro oculta objetos que conservarían un resultado anterior</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it holds an earlier result</source>
<translation>contiene un resultado anterior</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>an earlier run was interrupted, and “{file}” holds its table from before</source>
<translation>una ejecución anterior se interrumpió, y «{file}» contiene su tabla de antes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its disk is nearly full</source>
<translation>su disco está casi lleno</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>no safety copy can be made beside it</source>
<translation>no se puede hacer una copia de seguridad junto a ella</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it takes no more fields</source>
<translation>no admite más campos</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it changed during the run</source>
<translation>cambió durante la ejecución</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>no reason was given</source>
<translation>no se dio ningún motivo</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>writing to it failed, perhaps because it is locked ({reason})</source>
<translation>la escritura falló, quizá porque está bloqueada ({reason})</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>The sf_ fields of “{layer}” may be partly written, and could not be restored: {reason}. Its other fields were not touched.</source>
<translation>Los campos sf_ de «{layer}» pueden estar escritos en parte, y no se pudieron restaurar: {reason}. Sus demás campos no se tocaron.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>Close any program that has it open, and run again.</source>
<translation>Cierre cualquier programa que la tenga abierta, y ejecute de nuevo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layer_copies.py" />
<source>“{layer}” could not be copied. {reason}</source>
<translation>No se pudo copiar «{layer}». {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layer_copies.py" />
<source>Export it to a GeoPackage, and scan that.</source>
<translation>Expórtela a un GeoPackage, y analice ese.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Headline</source>
<translation>Titular</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Heading</source>
<translation>Encabezado</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Text</source>
<translation>Texto</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Note: {text}</source>
<translation>Nota: {text}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Legend</source>
<translation>Leyenda</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Colour</source>
<translation>Color</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Page number</source>
<translation>Número de página</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>QGIS could not export all of the layout</source>
<translation>QGIS no pudo exportar toda la composición</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_map.py" />
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_map.py" />
<source>km</source>
<translation>km</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_map.py" />
<source>m</source>
<translation>m</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_map.py" />
<source>Scale</source>
<translation>Escala</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_table.py" />
<source>Table</source>
<translation>Tabla</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/print_layout.py" />
<source>Map of the layout “{name}”</source>
<translation>Mapa de la composición «{name}»</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/signal_layers.py" />
<source>Latest signals</source>
<translation>Últimas señales</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>Remove its filter, or run the scan again.</source>
<translation>Quite su filtro, o ejecute el análisis de nuevo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>A temporary layer is emptied when the project closes. Run the scan again.</source>
<translation>Una capa temporal se vacía al cerrar el proyecto. Ejecute el análisis de nuevo.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>“{layer}” no longer holds all the areas that were scanned.</source>
<translation>«{layer}» ya no contiene todas las áreas que se analizaron.</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>What do you want to know?</source>
<translation>¿Qué quiere saber?</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Morning page and replay…</source>
<translation>Página de la mañana y repetición…</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Largest cluster</source>
<translation>Conglomerado máximo</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Restore the usual analysis</source>
<translation>Restaurar el análisis habitual</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>{method} as published</source>
<translation>{method} tal como se publicó</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Finds the places that are higher or lower, that rise or fall, that stand out for a time, or whose season differs. It tests whether that could be chance. It takes rates, measurements, shares, or cases with their population.</source>
<translation>Encuentra los lugares más altos o más bajos, que suben o bajan, que destacan un tiempo, o cuya temporada difiere. Comprueba si podría ser azar. Admite tasas, mediciones, proporciones, o casos con su población.</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>None</source>
<translation>Ninguno</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>old=new; old=new</source>
<translation>antiguo=nuevo; antiguo=nuevo</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>    Or a table of them</source>
<translation>    O su tabla</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Examples</source>
<translation>Eje&amp;mplos</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Areas</source>
<translation>Áre&amp;as</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>None: the values are in the areas' layer</source>
<translation>Ninguna: valores en la capa de las áreas</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Table</source>
<translation>&amp;Tabla</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Change…</source>
<translation>Cambiar…</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Match</source>
<translation>&amp;Unir por</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>T&amp;ime</source>
<translation>T&amp;iempo</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Count cases by</source>
<translation>Contar casos por</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Values</source>
<translation>Va&amp;lores</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Time steps to scan</source>
<translation>Períodos que analizar</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Order of the periods</source>
<translation>Orden de los períodos</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Only for words that are no dates, such as: spring; summer; autumn.</source>
<translation>Solo para palabras que no son fechas, como: primavera; verano; otoño.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>the end of the data</source>
<translation>el final de los datos</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>longitude; latitude</source>
<translation>longitud; latitud</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Each time has its own field</source>
<translation>Cada fecha tiene su campo</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Selected features only ({n})</source>
<translation>Solo objetos seleccionados ({n})</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>With nothing ticked, each row is one person.</source>
<translation>Sin nada marcado, cada fila es una persona.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Tick one field for each category.</source>
<translation>Marque un campo por categoría.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Tick the cases.</source>
<translation>Marque los casos.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>With nothing ticked, each row is one case.</source>
<translation>Sin nada marcado, cada fila es un caso.</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Pick fields by hand</source>
<translation>Elegir los campos a mano</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>&amp;Tick</source>
<translation>&amp;Marcar</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>U&amp;ntick</source>
<translation>&amp;Desmarcar</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Move &amp;up</source>
<translation>&amp;Subir</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Move &amp;down</source>
<translation>&amp;Bajar</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Tick the fields of the series, with the earliest at the top.</source>
<translation>Marque los campos de la serie, con el más antiguo arriba.</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>&amp;Dates</source>
<translation>&amp;Fechas</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>What the data are</source>
<translation>Qué son los datos</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>A share is part of a total, such as the vaccinated among pupils or the positive among tests. With categories, each person is in just one of several.</source>
<translation>Una proporción es parte de un total, como los vacunados entre los alumnos o los positivos entre las pruebas. Con categorías, cada persona está en una sola de varias.</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>The &amp;data are</source>
<translation>Los &amp;datos son</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>    Category in</source>
<translation>    Categoría en</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>    Their order</source>
<translation>    Su orden</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>None: each has its own field</source>
<translation>Ninguno: cada una tiene su campo</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>as numbered, or: mild; moderate; severe</source>
<translation>según su número, o: leve; moderado; grave</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>the cases last, as in: negative; positive</source>
<translation>los casos al final, como: negativo; positivo</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>% of the areas</source>
<translation>% de las áreas</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>% of the population</source>
<translation>% de la población</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>areas</source>
<translation>áreas</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>km in radius</source>
<translation>km de radio</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>Choose it before you look at results, or the p-values mislead.</source>
<translation>Elíjalo antes de ver resultados, o los valores p engañan.</translation>
</message>
<message>
<location filename="../../ui/dialog/more.py" />
<source>{title} (1 changed)</source>
<translation>{title} (1 cambiado)</translation>
</message>
<message>
<location filename="../../ui/dialog/more.py" />
<source>{title} ({n} changed)</source>
<translation>{title} ({n} cambiados)</translation>
</message>
<message>
<location filename="../../ui/dialog/output_form.py" />
<source>such as: lung cancer deaths</source>
<translation>por ejemplo: muertes por cáncer de pulmón</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>&amp;Population</source>
<translation>&amp;Población</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Choose a table</source>
<translation>Elija una tabla</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its table</source>
<translation>    Su tabla</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its key, time</source>
<translation>    Su clave, tiempo</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its population</source>
<translation>    Su población</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Nothing</source>
<translation>Nada</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Ad&amp;just for</source>
<translation>A&amp;justar por</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Choose a field</source>
<translation>Elija un campo</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>&amp;Out of</source>
<translation>De un t&amp;otal de</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>In a table of its own…</source>
<translation>En una tabla propia…</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>No time field</source>
<translation>Sin campo de tiempo</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>{name} of each area</source>
<translation>{name} de cada área</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>The curves of the areas, and their median</source>
<translation>Las curvas de las áreas, y su mediana</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>— median of the areas</source>
<translation>— mediana de las áreas</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>What was read</source>
<translation>Lo que se leyó</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>Pick by &amp;hand…</source>
<translation>Elegir a ma&amp;no…</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>1 field picked by hand</source>
<translation>1 campo elegido a mano</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>{n} fields picked by hand</source>
<translation>{n} campos elegidos a mano</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>Tick one, or several to scan them together.</source>
<translation>Marque una, o varias para analizarlas juntas.</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>There is no series such as rate_2000, rate_2001 …</source>
<translation>No hay ninguna serie como rate_2000, rate_2001 …</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>{n} dates, whose order of day and month you will be asked</source>
<translation>{n} fechas, cuyo orden de día y mes se le preguntará</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Up to</source>
<translation>Hasta</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>The cases are those chosen under “Find clusters of time series”. Each morning page is added to the history; a replay is not.</source>
<translation>Los casos son los elegidos en «Buscar conglomerados de series temporales». Cada página de la mañana se añade al historial; una repetición no.</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Mark as &amp;seen…</source>
<translation>Marcar como &amp;vista…</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>&amp;Replay the past</source>
<translation>&amp;Repetir el pasado</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Make the &amp;morning page</source>
<translation>Crear la página de la &amp;mañana</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Make it as a &amp;PDF…</source>
<translation>Crearla en &amp;PDF…</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Save PDF</source>
<translation>Guardar el PDF</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>The table holds only one</source>
<translation>La tabla solo tiene una</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Comment on signal {n}, if any:</source>
<translation>Comentario sobre la señal {n}, si lo hay:</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Mark as seen</source>
<translation>Marcar como vista</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>File…</source>
<translation>Archivo…</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Read a text file or a workbook as it was downloaded</source>
<translation>Leer un archivo de texto o un libro tal como se descargó</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>These settings take their values from “{table}”.</source>
<translation>Estos ajustes toman sus valores de «{table}».</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Add that table to the project, or choose another one first.</source>
<translation>Añada esa tabla al proyecto, o elija antes otra.</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Open a table</source>
<translation>Abrir una tabla</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>SigFSS: find clusters of time series</source>
<translation>SigFSS: buscar conglomerados de series temporales</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Run</source>
<translation>&amp;Ejecutar</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Settings</source>
<translation>Aju&amp;stes</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Save settings…</source>
<translation>Guardar los ajustes…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Load settings…</source>
<translation>Cargar ajustes…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Copy as qgis_process command</source>
<translation>Copiar como orden de qgis_process</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;More…</source>
<translation>Más op&amp;ciones…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Back to the data</source>
<translation>&amp;Volver a los datos</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Save settings</source>
<translation>Guardar los ajustes</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>The settings were saved to “{path}”.</source>
<translation>Los ajustes se guardaron en «{path}».</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Load settings</source>
<translation>Cargar ajustes</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>The settings were loaded from “{path}”.</source>
<translation>Los ajustes se cargaron de «{path}».</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Chance</source>
<translation>Azar</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Comparison</source>
<translation>Comparación</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Components</source>
<translation>Componentes</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Curves</source>
<translation>Curvas</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Variable</source>
<translation>Variable</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Run again</source>
<translation>Ejecutar de nuevo</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Click where the curve levels off. Picking K for its p-value would mislead.</source>
<translation>Haga clic donde la curva se aplana. Elegir K por su valor p sería engañoso.</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Selected: {areas}</source>
<translation>Selección: {areas}</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>{caption} Select an area on the map to add its curve.</source>
<translation>{caption} Seleccione un área en el mapa para añadir su curva.</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>Findings</source>
<translation>Hallazgos</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>distinct</source>
<translation>definido</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>regional</source>
<translation>regional</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>Cluster {n}: {summary}</source>
<translation>Conglomerado {n}: {summary}</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>SigFSS results</source>
<translation>Resultados de SigFSS</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>What the map shows</source>
<translation>Qué muestra el mapa</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Change which clusters are reported, their outlines, the title and the names</source>
<translation>Cambiar qué conglomerados se muestran, sus contornos, el título y los nombres</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Select its areas</source>
<translation>Seleccionar sus áreas</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export its areas to CSV…</source>
<translation>Exportar sus áreas a CSV…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Copy its chart</source>
<translation>Copiar su gráfico</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save its chart…</source>
<translation>Guardar su gráfico…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Shade areas</source>
<translation>Sombrear áreas</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save PDF…</source>
<translation>Guardar PDF…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>More</source>
<translation>Más</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save the full report…</source>
<translation>Guardar el informe completo…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Create print layout</source>
<translation>Crear composición de impresión</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Add the clusters as a layer</source>
<translation>Añadir los conglomerados como capa</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Copy the table</source>
<translation>Copiar la tabla</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the table to CSV…</source>
<translation>Exportar la tabla a CSV…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Open these settings in the dialog</source>
<translation>Abrir estos ajustes en el diálogo</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>On the map: all clusters</source>
<translation>En el mapa: todos los conglomerados</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>On the map: {term} ({n})</source>
<translation>En el mapa: {term} ({n})</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the table</source>
<translation>Exportar la tabla</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the cluster's areas</source>
<translation>Exportar las áreas del conglomerado</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save the chart</source>
<translation>Guardar el gráfico</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save report</source>
<translation>Guardar el informe</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>SigFSS: how the result is reported</source>
<translation>SigFSS: cómo se presenta el resultado</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>Words</source>
<translation>Textos</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>Feature id</source>
<translation>Identificador del objeto</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Choose</source>
<translation>Elegir</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>1 more</source>
<translation>1 más</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Read</source>
<translation>Leer</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Less</source>
<translation>Menos</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Read the warnings in full before you publish</source>
<translation>Lea los avisos completos antes de publicar</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>OK</source>
<translation>Aceptar</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>Apply</source>
<translation>Aplicar</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>Close</source>
<translation>Cerrar</translation>
</message>
</context>
</TS>
