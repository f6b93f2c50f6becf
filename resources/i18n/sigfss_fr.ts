<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model. docs/languages.md says how to correct it. -->
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
<name>SigFSS</name>
<message>
<location filename="../../engine/arguments.py" />
<source>Print the result as JSON.</source>
<translation>Afficher le résultat en JSON.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show the report in the browser.</source>
<translation>Ouvrir le rapport dans le navigateur.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show no progress. Warnings are still shown.</source>
<translation>Ne pas afficher la progression. Les avertissements restent affichés.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Show where an error arose.</source>
<translation>Montrer où une erreur s’est produite.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Find where on a map the time series behave differently, and test for chance.</source>
<translation>Trouver où, sur une carte, les séries temporelles se comportent autrement, et tester si c’est le hasard.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>The options and their defaults are those of sigfss:scan in QGIS. For the analysis that the dialog recommends, add: {options}</source>
<translation>Les options et leurs valeurs par défaut sont celles de sigfss:scan dans QGIS. Pour l’analyse recommandée, ajoutez : {options}</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>find the clusters; see “sigfss scan --help”</source>
<translation>trouver les agrégats ; voir « sigfss scan --help »</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Look for outbreaks that are going on, and add the signals to a history. The exit status is 3 for a new signal, 4 for data that are out of date, 1 for a failure, and otherwise 0.</source>
<translation>Chercher les flambées en cours et ajouter les signaux à un historique. Le code de sortie est 3 pour un nouveau signal, 4 pour des données périmées, 1 pour un échec, sinon 0.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>run a morning's surveillance</source>
<translation>faire la surveillance du matin</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Run the past day by day, each day with only what was known then.</source>
<translation>Rejouer le passé jour après jour, avec seulement ce qui était connu chaque jour.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>replay the surveillance of the past</source>
<translation>rejouer la surveillance du passé</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>mark a signal as seen</source>
<translation>marquer un signal comme vu</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Run the analysis of a SaTScan parameter file, with the files that it names.</source>
<translation>Exécuter l’analyse d’un fichier de paramètres SaTScan, avec les fichiers qu’il nomme.</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>run a SaTScan parameter file</source>
<translation>exécuter un fichier de paramètres SaTScan</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Common</source>
<translation>Courantes</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>Advanced</source>
<translation>Avancées</translation>
</message>
<message>
<location filename="../../engine/arguments.py" />
<source>A file from the dialog's “Save settings”. Other options override it.</source>
<translation>Un fichier issu de « Enregistrer les réglages ». Les autres options l’emportent sur lui.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The scan statistic.</source>
<translation>La statistique de balayage.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Components (K)</source>
<translation>Composantes (K)</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For SigFSS and HFSS: how many principal components of the curves are compared. Automatic SigFSS tries 1, 2, 4 … 32, and its p-values allow for that.</source>
<translation>Pour SigFSS et HFSS : le nombre de composantes principales des courbes à comparer. En automatique, SigFSS essaie 1, 2, 4 … 32, et ses valeurs p en tiennent compte.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Inertia threshold</source>
<translation>Seuil d’inertie</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Instead of K: keep the components that hold this share of the variance, such as 0.95.</source>
<translation>À la place de K : garder les composantes qui portent cette part de la variance, par exemple 0,95.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Not used</source>
<translation>Non utilisé</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>more cases than expected</source>
<translation>plus de cas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>fewer cases than expected</source>
<translation>moins de cas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>more or fewer cases than expected</source>
<translation>plus ou moins de cas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>When</source>
<translation>Quand</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases. Automatic is any period for the space-time permutation scan, the latest for the outbreak scan, and otherwise the whole series.</source>
<translation>Pour les analyses de cas. En automatique : toute période pour la permutation espace-temps, la plus récente pour les flambées, sinon toute la série.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Over the whole series</source>
<translation>Sur toute la série</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In any period</source>
<translation>Sur n’importe quelle période</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In a period that is still going on</source>
<translation>Sur une période encore en cours</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Look for</source>
<translation>Chercher</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases: an excess, a shortfall, or either.</source>
<translation>Pour les analyses de cas : un excès, un déficit, ou les deux.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>More cases than expected</source>
<translation>Plus de cas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Fewer cases than expected</source>
<translation>Moins de cas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>More or fewer</source>
<translation>Plus ou moins</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Longest a cluster may last</source>
<translation>Durée maximale d’un agrégat</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many days, weeks or years of the table a cluster may last. Automatic is half of the series. For the outbreak scan it is 7 days, or 4 weeks or months.</source>
<translation>Combien de jours, de semaines ou d’années de la table un agrégat peut durer. En automatique, la moitié de la série. Pour les flambées, 7 jours, ou 4 semaines ou mois.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Take out the whole map's trend and season</source>
<translation>Retirer la tendance et la saison de toute la carte</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For the scans of cases: compare each area with the map at the same time (time-stratified). A national trend or season is then no cluster.</source>
<translation>Pour les analyses de cas : comparer chaque zone à la carte à la même date (stratification par le temps). Une tendance ou une saison nationale n’est alors pas un agrégat.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Allow for the day of the week</source>
<translation>Tenir compte du jour de la semaine</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For daily cases: compare Mondays with Mondays, and so on.</source>
<translation>Pour des cas quotidiens : comparer les lundis aux lundis, et ainsi de suite.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Permutations</source>
<translation>Permutations</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many shuffled maps the real one is compared with. 999 allows p = 0.001.</source>
<translation>Le nombre de cartes mélangées auxquelles la vraie est comparée. 999 permet p = 0,001.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Stop once chance is plain</source>
<translation>S’arrêter dès que le hasard est évident</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Skips the remaining permutations once they have shown that nothing is significant. The p-values stay valid, and a cluster still gets all the permutations.</source>
<translation>Saute les permutations restantes dès qu’il est clair que rien n’est significatif. Les valeurs p restent valides, et un agrégat a toujours toutes les permutations.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Significance level</source>
<translation>Seuil de signification</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Clusters with a larger p-value are not reported (alpha).</source>
<translation>Les agrégats dont la valeur p est plus grande ne sont pas rapportés (alpha).</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Adjust for spatial autocorrelation</source>
<translation>Corriger l’autocorrélation spatiale</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Neighbours often resemble each other. This asks whether a cluster is more than such a smooth map would give. It finds fewer clusters.</source>
<translation>Les voisins se ressemblent souvent. Ceci demande si un agrégat dépasse ce que donnerait une telle carte lisse. On trouve alors moins d’agrégats.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Check each cluster against a smooth map</source>
<translation>Comparer chaque agrégat à une carte lisse</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Keeps the clusters, and tests whether each is also more than the likeness of neighbours would give. It takes a second scan.</source>
<translation>Garde les agrégats, et teste si chacun dépasse aussi ce que donnerait la ressemblance entre voisins. Il faut une seconde analyse.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Scan the logarithms</source>
<translation>Analyser les logarithmes</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>For skewed rates, so that a few very high values count less. Zeros are allowed.</source>
<translation>Pour des taux asymétriques, afin que quelques valeurs très élevées pèsent moins. Les zéros sont admis.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Estimate very small p-values</source>
<translation>Estimer les très petites valeurs p</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Adds a p-value from a Gumbel fit, which tells apart clusters that are tied at 0.001.</source>
<translation>Ajoute une valeur p tirée d’une loi de Gumbel, qui départage les agrégats à égalité à 0,001.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Missing values</source>
<translation>Valeurs manquantes</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Bridging fills each gap from the area's own values before and after it.</source>
<translation>Chaque lacune est comblée à partir des valeurs de la zone avant et après.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Bridge the gaps</source>
<translation>Combler les lacunes</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Leave those areas out</source>
<translation>Écarter ces zones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Stop</source>
<translation>S’arrêter</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Random seed</source>
<translation>Graine aléatoire</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The same seed gives the same p-values.</source>
<translation>La même graine donne les mêmes valeurs p.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Processor cores</source>
<translation>Cœurs du processeur</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>How many threads share the work. It changes no result.</source>
<translation>Le nombre de fils qui se partagent le travail. Cela ne change aucun résultat.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>All</source>
<translation>Tous</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, share of the areas</source>
<translation>Plus grand agrégat, part des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>At most 0.5, which for the scans of cases means half of the expected cases. Choose the limits before you look at results, or the p-values mislead.</source>
<translation>Au plus 0,5, soit la moitié des cas attendus pour les analyses de cas. Fixez les limites avant de voir les résultats, sinon les valeurs p trompent.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, in areas</source>
<translation>Plus grand agrégat, en zones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>A limit such as 500 makes a very large map quick to scan. Automatic leaves it to the other limits; without any, the outbreak scan takes 20. Flexible windows of cases take 15.</source>
<translation>Une limite telle que 500 accélère l’analyse d’une très grande carte. En automatique, les autres limites décident ; sans aucune, l’analyse des flambées prend 20. Les fenêtres flexibles de cas prennent 15.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest radius, in km</source>
<translation>Plus grand rayon, en km</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>In the layer's own units if it has no coordinate reference system.</source>
<translation>Dans les unités de la couche si elle n’a pas de système de coordonnées.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Largest cluster, share of the population</source>
<translation>Plus grand agrégat, part de la population</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>At most 0.5. It needs the population, whose mean over time is used.</source>
<translation>Au plus 0,5. Il faut la population, dont on prend la moyenne dans le temps.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Report only clusters of up to so many areas</source>
<translation>Ne rapporter que les agrégats d’au plus tant de zones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Shows smaller clusters without changing the test, so you may try several values.</source>
<translation>Montre des agrégats plus petits sans changer le test : vous pouvez donc essayer plusieurs valeurs.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Shape of clusters</source>
<translation>Forme des agrégats</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Ellipses can follow a valley or a coast, but take far longer. Flexible windows follow bends too. The whole map as the only window asks when, not where.</source>
<translation>Les ellipses peuvent suivre une vallée ou une côte, mais sont bien plus lentes. Les fenêtres flexibles suivent aussi les courbes. Toute la carte comme seule fenêtre demande quand, et non où.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Preference for round shapes</source>
<translation>Préférence pour les formes rondes</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The penalty on long ellipses, from 0 (none) to 1 (strong).</source>
<translation>La pénalité des ellipses allongées, de 0 (aucune) à 1 (forte).</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Further clusters</source>
<translation>Agrégats suivants</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The best set reports the separate places that together hold the most evidence. Strongest first begins with the strongest circle, however large. Scanning again without each cluster (sequential) finds weak clusters that a strong one hides.</source>
<translation>Le meilleur ensemble donne les lieux distincts qui réunissent le plus d’indices. Le plus fort d’abord part du cercle le plus fort, si grand soit-il. Recommencer sans chaque agrégat (séquentiel) trouve les agrégats faibles qu’un fort masque.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Strongest first</source>
<translation>Le plus fort d’abord</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Remove and scan again</source>
<translation>Retirer et recommencer</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>The best set of places</source>
<translation>Le meilleur ensemble de lieux</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Outlines</source>
<translation>Contours</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>After the test, areas may join and leave a cluster. It then follows a valley or a coast, and drops the ordinary areas inside a circle.</source>
<translation>Après le test, des zones peuvent rejoindre ou quitter un agrégat. Il suit alors une vallée ou une côte, et perd les zones ordinaires de son cercle.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>As tested</source>
<translation>Tels que testés</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Refined</source>
<translation>Affinés</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Circles to try</source>
<translation>Cercles à essayer</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned: large circles only around evenly spread centres, which is far quicker on a large map. The test stays exact. Automatic thins only where that saves real waiting.</source>
<translation>Allégés : les grands cercles seulement autour de centres bien répartis, ce qui est bien plus rapide sur une grande carte. Le test reste exact. En automatique, on n’allège que si l’attente en est vraiment réduite.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned</source>
<translation>Allégés</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Build large circles from blocks of areas</source>
<translation>Bâtir les grands cercles par blocs de zones</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Where circles are thinned, large ones take in neighbouring areas several at a time, which is quicker still. The test stays exact.</source>
<translation>Quand les cercles sont allégés, les grands prennent plusieurs zones voisines à la fois, ce qui est plus rapide encore. Le test reste exact.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Periods to try</source>
<translation>Périodes à essayer</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Thinned: long periods only at wider steps, which is far quicker on a long series. The test stays exact, and each cluster's period is then found to the step of the table. Automatic thins only where that saves real waiting.</source>
<translation>Allégées : les longues périodes seulement à pas plus larges, ce qui est bien plus rapide sur une longue série. Le test reste exact, et la période de chaque agrégat est ensuite trouvée au pas de la table. En automatique, on n’allège que si l’attente en est vraiment réduite.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>Automatic measures on the globe for degrees and for Mercator, otherwise on the map.</source>
<translation>En automatique, on mesure sur le globe pour les degrés et pour Mercator, sinon sur la carte.</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>On the map</source>
<translation>Sur la carte</translation>
</message>
<message>
<location filename="../../engine/catalog/analysis_options.py" />
<source>On the globe</source>
<translation>Sur le globe</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Field with the category</source>
<translation>Champ de la catégorie</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For shares and categories: the field that says which one each row counts for, such as case or control, or the stage. With no field of values, each row is one person.</source>
<translation>Pour les proportions et les catégories : le champ qui dit pour laquelle compte chaque ligne, comme cas ou témoin, ou le stade. Sans champ de valeurs, chaque ligne est une personne.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Order of the categories</source>
<translation>Ordre des catégories</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>From the lowest to the highest, as in “mild; moderate; severe”. For a share, name the cases last. Numbers need none.</source>
<translation>De la plus basse à la plus haute, comme « léger; modéré; grave ». Pour une proportion, nommez les cas en dernier. Inutile pour des nombres.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Areas</source>
<translation>Zones</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The polygon or point layer that is scanned.</source>
<translation>La couche de polygones ou de points à analyser.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time series</source>
<translation>Séries temporelles</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>One field for each time, such as rate_2000 … rate_2018, or just their stem: rate. Several stems make several variables. With a time field: the fields of the values.</source>
<translation>Un champ par date, comme rate_2000 … rate_2018, ou seulement leur racine : rate. Plusieurs racines font plusieurs variables. Avec un champ de temps : les champs des valeurs.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Name the areas by</source>
<translation>Nommer les zones par</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field that names the areas in messages and in the report. Guessed if empty.</source>
<translation>Le champ qui nomme les zones dans les messages et le rapport. Deviné s’il est vide.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field</source>
<translation>Champ de temps</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a layer that repeats each area once for each time: its year, date or number.</source>
<translation>Pour une couche qui répète chaque zone à chaque date : son année, sa date ou son numéro.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population</source>
<translation>Population</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>One field, or one field for each time. With it, the values are taken as cases.</source>
<translation>Un champ, ou un champ par date. Avec elle, les valeurs sont prises pour des cas.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table with the values</source>
<translation>Table des valeurs</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>A CSV file, spreadsheet or other layer, if the values are not in the areas' layer.</source>
<translation>Un fichier CSV, un classeur ou une autre couche, si les valeurs ne sont pas dans la couche des zones.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key of the areas</source>
<translation>Clé des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that identifies an area. It is needed to join a table. With a time field alone, features at the same place are one area if it is empty.</source>
<translation>Le champ ou l’expression qui identifie une zone. Il faut une clé pour joindre une table. Avec un champ de temps seul et sans clé, les entités au même endroit forment une zone.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key in the table</source>
<translation>Clé dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that gives each row's area. Text and numbers, leading zeros, spaces, accents and letter case may differ from the areas' key.</source>
<translation>Le champ ou l’expression qui donne la zone de chaque ligne. Texte ou nombre, zéros initiaux, espaces, accents et casse peuvent différer de la clé des zones.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time series in the table</source>
<translation>Séries temporelles dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The fields of the values or, without a time field, one field for each time.</source>
<translation>Les champs des valeurs ou, sans champ de temps, un champ par date.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field in the table</source>
<translation>Champ de temps dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The year, date or number of each row. Leave it empty if each time is a column.</source>
<translation>L’année, la date ou le numéro de chaque ligne. Laissez vide si chaque date est une colonne.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Field that names the variable</source>
<translation>Champ qui nomme la variable</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a table with a row for each variable, such as Deaths and Population. Each name becomes a field, to be chosen as the values or as the population.</source>
<translation>Pour une table à une ligne par variable, comme Décès et Population. Chaque nom devient un champ, à choisir comme valeurs ou comme population.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Coordinates in the table</source>
<translation>Coordonnées dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Longitude and latitude, or x and y, where the table has no key. Each row counts for the polygon that it lies in. Guessed from their names if empty.</source>
<translation>Longitude et latitude, ou x et y, si la table n’a pas de clé. Chaque ligne compte pour le polygone où elle tombe. Devinées d’après leurs noms si c’est vide.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Date of report</source>
<translation>Date de déclaration</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For the outbreak scan of a list of cases: the day on which each case became known. The scan then allows for the cases that have not yet arrived.</source>
<translation>Pour chercher des flambées dans une liste de cas : le jour où chaque cas a été connu. L’analyse tient alors compte des cas qui ne sont pas encore arrivés.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population in the table</source>
<translation>Population dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Adjust for</source>
<translation>Ajuster sur</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Columns such as age and sex, by which the table splits the cases and the population. Each area is compared with what the whole map's rates in these groups would give.</source>
<translation>Des colonnes comme l’âge et le sexe, selon lesquelles la table répartit les cas et la population. Chaque zone est comparée à ce que donneraient les taux de toute la carte dans ces groupes.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Allow for fields of the areas</source>
<translation>Tenir compte de champs des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Numbers or categories, such as deprivation, whose effect is taken out first.</source>
<translation>Des nombres ou des catégories, comme la défavorisation, dont l’effet est d’abord retiré.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Fields whose numbers are categories</source>
<translation>Champs dont les nombres sont des catégories</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Those of the fields allowed for in which 1, 2, 3 are codes and no quantity.</source>
<translation>Ceux des champs pris en compte où 1, 2, 3 sont des codes et non des quantités.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table with the population</source>
<translation>Table de la population</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>If the population has a table of its own. The columns that are adjusted for must have the same names in both tables. Censuses are interpolated.</source>
<translation>Si la population a sa propre table. Les colonnes d’ajustement doivent avoir les mêmes noms dans les deux tables. Les recensements sont interpolés.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Key in the population's table</source>
<translation>Clé dans la table de la population</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field or expression that gives each row's area. If empty, as in the table.</source>
<translation>Le champ ou l’expression qui donne la zone de chaque ligne. Si c’est vide, comme dans la table.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Population in its table</source>
<translation>Population dans sa table</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The field of the population or, without a time field, one field for each time.</source>
<translation>Le champ de la population ou, sans champ de temps, un champ par date.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Time field in the population's table</source>
<translation>Champ de temps dans la table de la population</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The year or date of each row. Leave it empty if there is one population only.</source>
<translation>L’année ou la date de chaque ligne. Laissez vide s’il n’y a qu’une population.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Table of old and new codes</source>
<translation>Table des anciens et nouveaux codes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For areas that were renamed, merged or split: a column of old codes, and one of new ones. Codes that it links are scanned as one area.</source>
<translation>Pour des zones renommées, fusionnées ou scindées : une colonne d’anciens codes et une de nouveaux. Les codes qu’elle relie sont analysés comme une seule zone.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Old and new codes</source>
<translation>Anciens et nouveaux codes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The same without a table, as in “46113=46102; 11001, 11002=11000”.</source>
<translation>La même chose sans table, comme « 46113=46102; 11001, 11002=11000 ».</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Dates of the fields</source>
<translation>Dates des champs</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The date of each field in turn, if the names do not tell: “2000, 2005, 2010” or “2000..2018”. With twice as many fields as dates, they make two variables.</source>
<translation>La date de chaque champ dans l’ordre, si les noms ne la disent pas : « 2000, 2005, 2010 » ou « 2000..2018 ». Avec deux fois plus de champs que de dates, ils font deux variables.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Only around these sites</source>
<translation>Seulement autour de ces sites</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Points such as a plant or a well (a focused test). Choose them before you look at the cases, or the p-values mislead.</source>
<translation>Des points comme une usine ou un puits (test focalisé). Choisissez-les avant de regarder les cas, sinon les valeurs p trompent.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Along lines or neighbours</source>
<translation>Le long de lignes ou de voisins</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Roads or rivers, along which distance is measured. Or a table of the areas' keys: two neighbours and any distance in each row, or an area and its neighbours in order.</source>
<translation>Des routes ou des rivières, le long desquelles on mesure la distance. Ou une table des clés des zones : par ligne, deux voisins et une éventuelle distance, ou une zone et ses voisins dans l’ordre.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Weight of the areas</source>
<translation>Poids des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The rate of a small population swings by chance, and so tells less. Automatic weighs by population whenever cases are divided by one. Equal weights are those of 1.0.0.</source>
<translation>Le taux d’une petite population fluctue par hasard, et en dit donc moins. En automatique, on pondère par la population dès que des cas sont divisés par elle. Les poids égaux sont ceux de la version 1.0.0.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>By population, also for rates or means</source>
<translation>Par la population, aussi pour des taux ou des moyennes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The same for all</source>
<translation>Le même pour toutes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The population field holds</source>
<translation>Le champ de population contient</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Expected cases can stand for the population. A total or controls make the cases a share, such as the vaccinated among pupils or the positive among tests.</source>
<translation>Les cas attendus peuvent remplacer la population. Un total ou des témoins font des cas une proportion, comme les vaccinés parmi les élèves ou les positifs parmi les tests.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>People</source>
<translation>Personnes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Expected cases</source>
<translation>Cas attendus</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The total</source>
<translation>Le total</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Controls</source>
<translation>Témoins</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Standard population</source>
<translation>Population type</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For the age-standardised rates, where age is adjusted for. It changes no cluster.</source>
<translation>Pour les taux standardisés sur l’âge, quand on ajuste sur l’âge. Elle ne change aucun agrégat.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>European 2013</source>
<translation>Europe 2013</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>US 2000</source>
<translation>États-Unis 2000</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>WHO 2000–2025</source>
<translation>OMS 2000–2025</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No standardised rates</source>
<translation>Pas de taux standardisés</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Dashes, empty cells and absent rows</source>
<translation>Tirets, cellules vides et lignes absentes</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>What they mean in a table of counts. Automatic takes them as missing, and tells you if they look like zeros.</source>
<translation>Ce qu’ils signifient dans une table d’effectifs. En automatique, ils sont pris pour manquants, et l’on vous prévient s’ils ressemblent à des zéros.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No cases</source>
<translation>Aucun cas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Not known</source>
<translation>Inconnu</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Counts are withheld below</source>
<translation>Effectifs masqués en dessous de</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The publisher's threshold, such as 10. Withheld cells and rows are then known to lie below it. A cell such as &lt;5 states its own.</source>
<translation>Le seuil de l’éditeur des données, par exemple 10. On sait alors que les cellules et lignes masquées sont en dessous. Une cellule comme &lt;5 donne le sien.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Not stated</source>
<translation>Non précisé</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Count a list of cases by</source>
<translation>Compter une liste de cas par</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>For a table with a row or a point for each case, and its date as the time field. Without a key, a point counts for the polygon that it lies in.</source>
<translation>Pour une table avec une ligne ou un point par cas, et sa date comme champ de temps. Sans clé, un point compte pour le polygone où il tombe.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>It is not a list of cases</source>
<translation>Ce n’est pas une liste de cas</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Day</source>
<translation>Jour</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Week</source>
<translation>Semaine</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Month</source>
<translation>Mois</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Year</source>
<translation>Année</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Regroup the data into</source>
<translation>Regrouper les données en</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Counts are added up, and other values averaged. A first or last period that is incomplete is left out.</source>
<translation>Les effectifs sont additionnés, et l’on fait la moyenne des autres valeurs. Une première ou dernière période incomplète est écartée.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>No regrouping</source>
<translation>Pas de regroupement</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Weeks</source>
<translation>Semaines</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Months</source>
<translation>Mois</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Years</source>
<translation>Années</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>End date</source>
<translation>Date de fin</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The last day that is scanned: a date such as 2024-03-31, a year, month or week, “today” or “yesterday”. If empty, the last time in the data.</source>
<translation>Le dernier jour analysé : une date comme 2024-03-31, une année, un mois ou une semaine, « aujourd’hui » ou « hier ». Si c’est vide, la dernière date des données.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Length of the baseline</source>
<translation>Longueur de la période étudiée</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>How many days, weeks or years of the table are scanned, counted back from the end date.</source>
<translation>Combien de jours, de semaines ou d’années de la table sont analysés, en remontant depuis la date de fin.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Several rows at one time</source>
<translation>Plusieurs lignes à une même date</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>What to do where an area has several rows for one time, one for each sex, say.</source>
<translation>Que faire quand une zone a plusieurs lignes à une même date, par exemple une par sexe.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Add them up</source>
<translation>Les additionner</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Average them</source>
<translation>En faire la moyenne</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Divide by the population</source>
<translation>Diviser par la population</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Turn it off if the values are rates, and the population only limits a cluster's size.</source>
<translation>Décochez si les valeurs sont des taux, et que la population ne fait que limiter la taille d’un agrégat.</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>Rates per</source>
<translation>Taux pour</translation>
</message>
<message>
<location filename="../../engine/catalog/data_options.py" />
<source>The number of people that a rate refers to. It changes no cluster.</source>
<translation>Le nombre de personnes auquel un taux se rapporte. Il ne change aucun agrégat.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Selected features only</source>
<translation>Entités sélectionnées uniquement</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Scan only the selected areas, and compare them only with each other.</source>
<translation>N’analyser que les zones sélectionnées, et ne les comparer qu’entre elles.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Fields such as sf_cluster and sf_pvalue are added, and the map styled. A layer that cannot take them safely, such as a table on a server, gets a saved copy. A temporary copy is empty once the project is closed.</source>
<translation>Des champs comme sf_cluster et sf_pvalue sont ajoutés, et la carte reçoit un style. Une couche qui ne peut les recevoir sans risque, comme une table sur un serveur, a une copie enregistrée. Une copie temporaire est vide une fois le projet fermé.</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Add it to this layer</source>
<translation>L’ajouter à cette couche</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Save it in a copy</source>
<translation>L’enregistrer dans une copie</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Add it to a temporary copy</source>
<translation>L’ajouter à une copie temporaire</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Save copies in</source>
<translation>Enregistrer les copies dans</translation>
</message>
<message>
<location filename="../../engine/catalog/dialog_options.py" />
<source>Each copy is a new GeoPackage, and replaces no file. By default it goes beside the saved project, or else to Documents.</source>
<translation>Chaque copie est un nouveau GeoPackage, et ne remplace aucun fichier. Par défaut, elle va à côté du projet enregistré, sinon dans Documents.</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Time series, if they are fields of the areas</source>
<translation>Séries temporelles, si ce sont des champs des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Population, if it is a field of the areas</source>
<translation>Population, si c’est un champ des zones</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Time series, if they are in the table</source>
<translation>Séries temporelles, si elles sont dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Population, if it is in the table</source>
<translation>Population, si elle est dans la table</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Adjust for fields of the table, such as age</source>
<translation>Ajuster sur des champs de la table, comme l’âge</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>When, for the Poisson and space-time scans</source>
<translation>Quand, pour les analyses de Poisson et espace-temps</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Data</source>
<translation>Données</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Counts</source>
<translation>Effectifs</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Clusters</source>
<translation>Agrégats</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Places</source>
<translation>Lieux</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Scans of cases</source>
<translation>Analyses de cas</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Cells</source>
<translation>Cellules</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Table's file</source>
<translation>Fichier de la table</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<location filename="../../engine/catalog/form_order.py" />
<source>Surveillance</source>
<translation>Surveillance</translation>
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
<translation>Europe de l’Ouest (Windows-1252)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Central European (Windows-1250)</source>
<translation>Europe centrale (Windows-1250)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Cyrillic (Windows-1251)</source>
<translation>Cyrillique (Windows-1251)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Greek (Windows-1253)</source>
<translation>Grec (Windows-1253)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Turkish (Windows-1254)</source>
<translation>Turc (Windows-1254)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Hebrew (Windows-1255)</source>
<translation>Hébreu (Windows-1255)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Arabic (Windows-1256)</source>
<translation>Arabe (Windows-1256)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Baltic (Windows-1257)</source>
<translation>Balte (Windows-1257)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Vietnamese (Windows-1258)</source>
<translation>Vietnamien (Windows-1258)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Thai (Windows-874)</source>
<translation>Thaï (Windows-874)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Japanese (Shift JIS)</source>
<translation>Japonais (Shift JIS)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Simplified Chinese (GB 18030)</source>
<translation>Chinois simplifié (GB 18030)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Korean (Windows-949)</source>
<translation>Coréen (Windows-949)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Traditional Chinese (Big5)</source>
<translation>Chinois traditionnel (Big5)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Western European (DOS)</source>
<translation>Europe de l’Ouest (DOS)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Western European (Macintosh)</source>
<translation>Europe de l’Ouest (Macintosh)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Comma</source>
<translation>Virgule</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Semicolon</source>
<translation>Point-virgule</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Tab</source>
<translation>Tabulation</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Vertical bar</source>
<translation>Barre verticale</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Spaces</source>
<translation>Espaces</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Encoding</source>
<translation>Encodage</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How a text file writes its letters. Choose another if accents come out wrong.</source>
<translation>La façon dont un fichier texte écrit ses lettres. Choisissez-en un autre si les accents sont faux.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Separator</source>
<translation>Séparateur</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What stands between the columns of a text file.</source>
<translation>Ce qui sépare les colonnes d’un fichier texte.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Row of the headings</source>
<translation>Ligne des en-têtes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The row of the file that names the columns. The rows above it are skipped.</source>
<translation>La ligne du fichier qui nomme les colonnes. Les lignes au-dessus sont ignorées.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The name of a workbook's sheet. If empty, the first with time series is read.</source>
<translation>Le nom d’une feuille du classeur. Si c’est vide, on lit la première qui a des séries temporelles.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Order of dates</source>
<translation>Ordre des dates</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How to read a date such as 01/02/2020, where the other dates do not tell.</source>
<translation>Comment lire une date comme 01/02/2020, quand les autres dates ne le disent pas.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Day, month, year</source>
<translation>Jour, mois, année</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Month, day, year</source>
<translation>Mois, jour, année</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Year, month, day</source>
<translation>Année, mois, jour</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Calendar</source>
<translation>Calendrier</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What a time such as 202601 or 2026-W01 stands for, and on which day weeks begin. “What was read” says which was taken.</source>
<translation>Ce que désigne une date comme 202601 ou 2026-W01, et le jour où les semaines commencent. « Ce qui a été lu » dit ce qui a été retenu.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Monday (ISO)</source>
<translation>Semaines à partir du lundi (ISO)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Sunday (MMWR)</source>
<translation>Semaines à partir du dimanche (MMWR)</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Tuesday</source>
<translation>Semaines à partir du mardi</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Wednesday</source>
<translation>Semaines à partir du mercredi</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Thursday</source>
<translation>Semaines à partir du jeudi</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Friday</source>
<translation>Semaines à partir du vendredi</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks from Saturday</source>
<translation>Semaines à partir du samedi</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Weeks counted from 1 January</source>
<translation>Semaines comptées depuis le 1er janvier</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>A date is its period's first day</source>
<translation>Une date est le premier jour de sa période</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>A date is its period's last day</source>
<translation>Une date est le dernier jour de sa période</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Decimal mark</source>
<translation>Séparateur décimal</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>How to read a text such as 42,963, where the other numbers do not tell.</source>
<translation>Comment lire un texte comme 42,963, quand les autres nombres ne le disent pas.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Point: 1,234.5</source>
<translation>Point : 1,234.5</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Comma: 1.234,5</source>
<translation>Virgule : 1.234,5</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Codes for missing values</source>
<translation>Codes des valeurs manquantes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Numbers or words that mean “no data”, with semicolons between them: -999; unknown. Empty cells, NA, -, Suppressed and &lt;5 always do.</source>
<translation>Les nombres ou mots qui signifient « pas de données », séparés par des points-virgules : -999; inconnu. C’est toujours le cas des cellules vides, de NA, -, Suppressed et &lt;5.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Classes such as 2-3.9</source>
<translation>Classes comme 2-3.9</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>What to do where cells hold a range of values rather than one number.</source>
<translation>Que faire quand les cellules contiennent un intervalle plutôt qu’un nombre.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Scan their middles</source>
<translation>Analyser leurs milieux</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>The values are running totals</source>
<translation>Les valeurs sont des cumuls</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Scan what was added from each time to the next. The first time is then left out.</source>
<translation>Analyser ce qui s’ajoute d’une date à la suivante. La première date est alors écartée.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Days in a rolling sum</source>
<translation>Jours d’une somme glissante</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>7, if each day has the cases of the seven days up to it. Every seventh day is then scanned, counted back from the last, so that no case counts twice. For weekly or monthly values, give the weeks or months.</source>
<translation>7, si chaque jour porte les cas des sept derniers jours. On analyse alors un jour sur sept, en partant du dernier, pour ne compter aucun cas deux fois. Pour des valeurs par semaine ou par mois, donnez les semaines ou les mois.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>No rolling sums</source>
<translation>Pas de sommes glissantes</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Negative counts correct earlier ones</source>
<translation>Les effectifs négatifs corrigent les précédents</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Take each negative count off the same area's time steps just before it.</source>
<translation>Retirer chaque effectif négatif des pas de temps qui le précèdent, dans la même zone.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Count repeated cases once</source>
<translation>Compter une fois les cas répétés</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>In a list of cases, also leave out the rows that only look like repeats. Exact copies under one identifier are left out without it.</source>
<translation>Dans une liste de cas, écarter aussi les lignes qui ressemblent seulement à des doublons. Les copies exactes sous un même identifiant sont écartées de toute façon.</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Groups that are the same</source>
<translation>Groupes identiques</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Two spellings of a group that is adjusted for, as in “1=male; 2=female”.</source>
<translation>Deux écritures d’un même groupe d’ajustement, comme « 1=homme; 2=femme ».</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Checked and found right</source>
<translation>Vérifié et trouvé juste</translation>
</message>
<message>
<location filename="../../engine/catalog/format_options.py" />
<source>Doubts about the data that you have looked into, with semicolons between them. Each message gives its word, such as stray_dates.</source>
<translation>Les doutes sur les données que vous avez examinés, séparés par des points-virgules. Chaque message donne son mot, comme stray_dates.</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Trend</source>
<translation>Tendance</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Excess or dip for a time</source>
<translation>Excès ou creux passager</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Timing</source>
<translation>Décalage</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Size of the swings</source>
<translation>Ampleur des vagues</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Erratic series</source>
<translation>Séries irrégulières</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Which variable leads</source>
<translation>Variable en avance</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Moving together</source>
<translation>Évolution conjointe</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Other differences</source>
<translation>Autres différences</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>{n} maps simulated without a cluster</source>
<translation>{n} cartes simulées sans agrégat</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>{n} maps were simulated without a cluster.</source>
<translation>{n} cartes ont été simulées sans agrégat.</translation>
</message>
<message>
<location filename="../../engine/catalog/model.py" />
<source>Windows were ranked by the {name} statistic.</source>
<translation>Les fenêtres ont été classées selon la statistique {name}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>No limit</source>
<translation>Sans limite</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>One of: {choices}.</source>
<translation>Au choix : {choices}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Default: 0 ({meaning}).</source>
<translation>Par défaut : 0 ({meaning}).</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Default: {value}.</source>
<translation>Par défaut : {value}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Give a list of field names.</source>
<translation>Donnez une liste de noms de champs.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use one of: {choices}.</source>
<translation>Utilisez l’un de ceux-ci : {choices}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a text.</source>
<translation>Utilisez un texte.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use true or false.</source>
<translation>Utilisez true ou false.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>The option {name} cannot be {value}.</source>
<translation>L’option {name} ne peut pas valoir {value}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a whole number from {low} to {high}.</source>
<translation>Utilisez un nombre entier de {low} à {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a number above 0 and at most {high}.</source>
<translation>Utilisez un nombre supérieur à 0 et d’au plus {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/option.py" />
<source>Use a number from {low} to {high}.</source>
<translation>Utilisez un nombre de {low} à {high}.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>The heading of the report and the layout.</source>
<translation>Le titre du rapport et de la mise en page.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Title</source>
<translation>Titre</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>What is measured</source>
<translation>Ce qui est mesuré</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>In your readers' words, such as “lung cancer deaths”. By default the field's name.</source>
<translation>Dans les mots de vos lecteurs, comme « décès par cancer du poumon » ou « le taux de chômage ». Par défaut, le nom du champ.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Written after the figures, such as “%”.</source>
<translation>Écrite après les chiffres, comme « % ».</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Who published the data.</source>
<translation>Qui a publié les données.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Hide counts under</source>
<translation>Masquer les effectifs sous</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Smaller numbers of cases are hidden in the report, the layout and exported tables.</source>
<translation>Les nombres de cas plus petits sont masqués dans le rapport, la mise en page et les tables exportées.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Hide nothing</source>
<translation>Ne rien masquer</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>The values are rates per</source>
<translation>Les valeurs sont des taux pour</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>For ready-made rates with their population: 100,000, say, or 100 for percentages. The counts behind them can then be told, and small ones are hidden.</source>
<translation>Pour des taux déjà calculés, avec leur population : 100 000 par exemple, ou 100 pour des pourcentages. On peut alors retrouver les effectifs, et les petits sont masqués.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Language of the report</source>
<translation>Langue du rapport</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Automatic follows QGIS. French and Spanish were translated by a language model.</source>
<translation>En automatique, on suit QGIS. Le français et l’espagnol ont été traduits par un modèle de langage.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Signal from a recurrence interval of</source>
<translation>Signaler à partir d’un intervalle de récurrence de</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>For clusters that are still going on, in the table's time steps. With daily cases, 100 gives about one false signal in 100 days.</source>
<translation>Pour les agrégats encore en cours, en pas de temps de la table. Avec des cas quotidiens, 100 donne environ un faux signal en 100 jours.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Every cluster</source>
<translation>Tous les agrégats</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Clusters of the previous run</source>
<translation>Agrégats de l’exécution précédente</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Tells new signals from those that go on. It may be the file to which this run writes its clusters, and on the first run that file need not exist.</source>
<translation>Distingue les nouveaux signaux de ceux qui continuent. Ce peut être le fichier où cette exécution écrit ses agrégats, et la première fois il peut ne pas exister.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>Areas with their cluster</source>
<translation>Zones avec leur agrégat</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>A styled copy of the areas, with sf_cluster and the other result fields.</source>
<translation>Une copie stylée des zones, avec sf_cluster et les autres champs du résultat.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>One dissolved feature for each cluster, with its figures.</source>
<translation>Une entité fusionnée par agrégat, avec ses chiffres.</translation>
</message>
<message>
<location filename="../../engine/catalog/output_options.py" />
<source>One HTML file with the map, the findings, the charts and the settings.</source>
<translation>Un seul fichier HTML avec la carte, les constats, les graphiques et les réglages.</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>Parameter file (.prm)</source>
<translation>Fichier de paramètres (.prm)</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>The files that it names are read where they were, or else beside it.</source>
<translation>Les fichiers qu’il nomme sont lus là où ils étaient, sinon à côté de lui.</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>List clusters with a p-value up to</source>
<translation>Lister les agrégats jusqu’à une valeur p de</translation>
</message>
<message>
<location filename="../../engine/catalog/satscan_options.py" />
<source>As in SaTScan, clusters that may be chance are listed too. 0.05 leaves them out.</source>
<translation>Comme dans SaTScan, les agrégats peut-être dus au hasard sont aussi listés. 0,05 les écarte.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} does not take the option {name}.</source>
<translation>La méthode « {method} » n’accepte pas l’option {name}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Leave it out, or use one of these methods: {keys}.</source>
<translation>Retirez-la, ou utilisez l’une de ces méthodes : {keys}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Small counts cannot be told from rates without their population.</source>
<translation>Les petits effectifs ne peuvent pas se déduire de taux sans leur population.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Give the population, or do not say what the rates are per (RATES_ARE_PER).</source>
<translation>Donnez la population, ou ne dites pas pour combien sont les taux (RATES_ARE_PER).</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} takes one variable, not {n}.</source>
<translation>La méthode « {method} » prend une variable, et non {n}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>{method} needs two or more variables, not one.</source>
<translation>La méthode « {method} » demande au moins deux variables, et non une.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Choose one of these methods: {methods}.</source>
<translation>Choisissez l’une de ces méthodes : {methods}.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Remove it, or update SigFSS.</source>
<translation>Retirez-le, ou mettez SigFSS à jour.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>Did you mean “{name}”?</source>
<translation>Vouliez-vous dire « {name} » ?</translation>
</message>
<message>
<location filename="../../engine/catalog/settings.py" />
<source>There is no setting “{name}”.</source>
<translation>Il n’existe pas de réglage « {name} ».</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>This is not a file of SigFSS settings.</source>
<translation>Ce n’est pas un fichier de réglages SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>Choose a file that was written by “Save settings”.</source>
<translation>Choisissez un fichier écrit par « Enregistrer les réglages ».</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>These settings come from a newer version of SigFSS.</source>
<translation>Ces réglages viennent d’une version plus récente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/catalog/settings_file.py" />
<source>Update SigFSS.</source>
<translation>Mettez SigFSS à jour.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Disease</source>
<translation>Maladie</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The field that names each row's disease, if the table holds several.</source>
<translation>Le champ qui nomme la maladie de chaque ligne, si la table en contient plusieurs.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>About one false alarm in so many days</source>
<translation>Environ une fausse alerte en tant de jours</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>For each disease. A larger number gives fewer signals, and finds outbreaks later. Automatic is 100 days for daily cases, and otherwise 20 weeks or months.</source>
<translation>Pour chaque maladie. Un nombre plus grand donne moins de signaux, et trouve les flambées plus tard. En automatique, 100 jours pour des cas quotidiens, sinon 20 semaines ou mois.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>List each signal's cases</source>
<translation>Lister les cas de chaque signal</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Puts their rows on the page, with every field. The page may then hold personal data.</source>
<translation>Met leurs lignes sur la page, avec tous les champs. La page peut alors contenir des données personnelles.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Replay from</source>
<translation>Rejouer à partir du</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The first day to replay, such as 2024-01-31. If empty, up to 365 days or weeks before the end.</source>
<translation>Le premier jour à rejouer, comme 2024-01-31. Si c’est vide, jusqu’à 365 jours ou semaines avant la fin.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Clusters of an earlier scan</source>
<translation>Agrégats d’une analyse antérieure</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>To begin a history with the signals that sigfss:scan wrote as its CLUSTERS.</source>
<translation>Pour commencer un historique avec les signaux que sigfss:scan a écrits dans CLUSTERS.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>History of signals</source>
<translation>Historique des signaux</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>A GeoPackage that each run adds to. Give the same file every morning.</source>
<translation>Un GeoPackage que chaque exécution complète. Donnez le même fichier chaque matin.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Morning page</source>
<translation>Page du matin</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>One HTML file with the signals, their map and their charts. It shows small counts.</source>
<translation>Un seul fichier HTML avec les signaux, leur carte et leurs graphiques. Il montre les petits effectifs.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Summary</source>
<translation>Résumé</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>The same in JSON, for other programs.</source>
<translation>La même chose en JSON, pour d’autres programmes.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Replayed signals</source>
<translation>Signaux rejoués</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>A GeoPackage with the signals of each day, for the Temporal Controller.</source>
<translation>Un GeoPackage avec les signaux de chaque jour, pour le contrôleur temporel.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>One HTML file with the signals over time.</source>
<translation>Un seul fichier HTML avec les signaux au fil du temps.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Timeline</source>
<translation>Chronologie</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Signal</source>
<translation>Signal</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Its number on the morning page.</source>
<translation>Son numéro sur la page du matin.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>It is needed if the history holds several.</source>
<translation>Il la faut si l’historique en contient plusieurs.</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>Comment</source>
<translation>Commentaire</translation>
</message>
<message>
<location filename="../../engine/catalog/watch_options.py" />
<source>What was found out, or done about it.</source>
<translation>Ce qui a été découvert, ou fait à ce sujet.</translation>
</message>
<message>
<location filename="../../engine/catalog/window_family.py" />
<source>The windows ({shapes}) held at most {limits}.</source>
<translation>Les fenêtres ({shapes}) contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>With {n} permutations the smallest p-value is {smallest}, so nothing can be significant at {alpha}. Use more permutations.</source>
<translation>Avec {n} permutations, la plus petite valeur p est {smallest} : rien ne peut donc être significatif à {alpha}. Utilisez plus de permutations.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>There is no Gumbel p-value for {method}, because that approximation does not fit it. Use more permutations (PERMUTATIONS) to tell small p-values apart.</source>
<translation>Il n’y a pas de valeur p de Gumbel pour {method}, car cette approximation ne lui convient pas. Utilisez plus de permutations (PERMUTATIONS) pour départager les petites valeurs p.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Adjusted for the likeness of neighbours (Moran's I = {i}, filter strength {rho}). A cluster here is more than a smooth map would give. Broad, gradual patterns count as smoothness and are not reported.</source>
<translation>Corrigé de la ressemblance entre voisins (I de Moran = {i}, force du filtre {rho}). Un agrégat dépasse ici ce que donnerait une carte lisse. Les motifs larges et graduels comptent comme lisses, et ne sont pas rapportés.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Neighbouring areas resemble each other (Moran's I = {i}). The p-values show that the map is not random, but a smooth map with no distinct cluster gives small p-values too. To see which clusters are more than that, check them against a smooth map.</source>
<translation>Les zones voisines se ressemblent (I de Moran = {i}). Les valeurs p montrent que la carte n’est pas aléatoire, mais une carte lisse sans agrégat distinct en donne aussi de petites. Pour voir quels agrégats vont au-delà, comparez-les à une carte lisse.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Cluster {clusters} stopped at the limit on size. Its circle could not grow, and the difference may reach further.</source>
<translation>L’agrégat {clusters} a atteint la limite de taille. Son cercle n’a pas pu grandir, et la différence s’étend peut-être plus loin.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Clusters {clusters} stopped at the limit on size. Their circles could not grow, and the difference may reach further.</source>
<translation>Les agrégats {clusters} ont atteint la limite de taille. Leurs cercles n’ont pas pu grandir, et la différence s’étend peut-être plus loin.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>The sequential search stopped early, so there may be more clusters. {reason}</source>
<translation>La recherche séquentielle s’est arrêtée tôt : il peut y avoir d’autres agrégats. {reason}</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Missing values gather in cluster {clusters}, and may be what sets it apart. Check it on the time steps that all areas have.</source>
<translation>Les valeurs manquantes se concentrent dans l’agrégat {clusters}, et sont peut-être ce qui le distingue. Vérifiez-le sur les dates communes à toutes les zones.</translation>
</message>
<message>
<location filename="../../engine/clusters/notices.py" />
<source>Missing values gather in clusters {clusters}, and may be what sets them apart. Check them on the time steps that all areas have.</source>
<translation>Les valeurs manquantes se concentrent dans les agrégats {clusters}, et sont peut-être ce qui les distingue. Vérifiez-les sur les dates communes à toutes les zones.</translation>
</message>
<message>
<location filename="../../engine/clusters/search.py" />
<source>It reports at most {n} clusters.</source>
<translation>Elle rapporte au plus {n} agrégats.</translation>
</message>
<message>
<location filename="../../engine/clusters/search.py" />
<source>Picking the clusters</source>
<translation>Choix des agrégats</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Cancelled.</source>
<translation>Annulé.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Please report it, with what the same command prints with --debug.</source>
<translation>Merci de le signaler, avec ce que la même commande affiche avec --debug.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Error: {text}</source>
<translation>Erreur : {text}</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>Name its file with --report.</source>
<translation>Nommez son fichier avec --report.</translation>
</message>
<message>
<location filename="../../engine/command.py" />
<source>There is no report to open.</source>
<translation>Il n’y a pas de rapport à ouvrir.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} has sent no cases from {first} on, though it usually has some. It may have stopped reporting, and an outbreak there would be missed.</source>
<translation>{area} n’a plus envoyé de cas (début : {first}), alors qu’il y en a d’habitude. La zone a peut-être cessé de déclarer, et une flambée y passerait inaperçue.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} had no cases before {last}, and then about as many as other areas. It seems to have begun reporting. That alone raises no alert.</source>
<translation>{area} n’avait aucun cas, puis à peu près autant que les autres zones (début : {last}). La zone semble avoir commencé à déclarer. Cela seul ne déclenche pas d’alerte.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{area} sent nothing from {first} on, and then many cases for {last}.</source>
<translation>{area} n’a rien envoyé (début : {first}), puis beaucoup de cas d’un coup ({last}).</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>A backlog would explain only some of them.</source>
<translation>Un rattrapage n’en expliquerait qu’une partie.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>This looks like a backlog, so it raises no alert.</source>
<translation>Cela ressemble à un rattrapage, et ne déclenche donc pas d’alerte.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>1 area seems not to have sent its cases from {first} on: {areas}. An outbreak there would be missed.</source>
<translation>{n} zone semble ne pas avoir envoyé ses cas (début : {first}) : {areas}. Une flambée y passerait inaperçue.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas seem not to have sent their cases from {first} on: {areas}. An outbreak there would be missed.</source>
<translation>{n} zones semblent ne pas avoir envoyé leurs cas (début : {first}) : {areas}. Une flambée y passerait inaperçue.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas that usually have cases have sent none of late: {areas}. They may have stopped reporting, and an outbreak there would be missed.</source>
<translation>{n} zones qui ont d’habitude des cas n’en ont pas envoyé récemment : {areas}. Elles ont peut-être cessé de déclarer, et une flambée y passerait inaperçue.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas seem to have begun reporting, which raises no alert: {areas}.</source>
<translation>{n} zones semblent avoir commencé à déclarer, ce qui ne déclenche pas d’alerte : {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/artefact_notices.py" />
<source>{n} areas sent nothing for a time, and then many cases at once: {areas}. What looks like a backlog raises no alert.</source>
<translation>{n} zones n’ont rien envoyé un temps, puis beaucoup de cas d’un coup : {areas}. Ce qui ressemble à un rattrapage ne déclenche pas d’alerte.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} is a negative number of cases.</source>
<translation>{place} est un nombre de cas négatif.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct it, or make it missing if it stands for “no data”.</source>
<translation>Corrigez-le, ou rendez-le manquant s’il signifie « pas de données ».</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct the population or the expected cases.</source>
<translation>Corrigez la population ou les cas attendus.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} has an impossible population.</source>
<translation>{place} a une population impossible.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} has cases, but no population.</source>
<translation>{place} a des cas, mais pas de population.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>{place} is more than the total that it is part of.</source>
<translation>{place} dépasse le total dont elle fait partie.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Correct the cases or the total.</source>
<translation>Corrigez les cas ou le total.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>There are no cases of {variable} in any area.</source>
<translation>Il n’y a aucun cas de {variable}, dans aucune zone.</translation>
</message>
<message>
<location filename="../../engine/curves/count_checks.py" />
<source>Choose the field that holds the cases, or a period that has some.</source>
<translation>Choisissez le champ qui contient les cas, ou une période qui en a.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{area} has no value of {name}.</source>
<translation>{area} n’a pas de valeur de {name}.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Fill it in, leave the area out, or do not adjust for that field.</source>
<translation>Complétez-la, écartez la zone, ou n’ajustez pas sur ce champ.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{n} covariates are too many for {m} areas.</source>
<translation>{n} covariables, c’est trop pour {m} zones.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Adjust for fewer fields, or for fields with fewer categories.</source>
<translation>Ajustez sur moins de champs, ou sur des champs qui ont moins de catégories.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>{name} is the same in every area, or follows from the other covariates.</source>
<translation>{name} est identique dans toutes les zones, ou découle des autres covariables.</translation>
</message>
<message>
<location filename="../../engine/curves/covariates.py" />
<source>Do not adjust for that field.</source>
<translation>N’ajustez pas sur ce champ.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Too many values are missing: the areas have no period in common with enough data. {place} is the first.</source>
<translation>Trop de valeurs manquent : les zones n’ont pas de période commune avec assez de données. {place} est la première.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Choose time steps and variables that most areas have, or let the gaps be bridged.</source>
<translation>Choisissez des dates et des variables qu’ont la plupart des zones, ou laissez combler les lacunes.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing count was left out, with its expected cases, in {areas}.</source>
<translation>{n} effectif manquant a été écarté, avec ses cas attendus, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing counts were left out, with their expected cases, in {areas}.</source>
<translation>{n} effectifs manquants ont été écartés, avec leurs cas attendus, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing count was taken as no cases, in {areas}.</source>
<translation>{n} effectif manquant a été pris pour zéro cas, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing counts were taken as no cases, in {areas}.</source>
<translation>{n} effectifs manquants ont été pris pour zéro cas, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{place} is missing.</source>
<translation>{place} manque.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{place} is missing; {n} values are missing in all.</source>
<translation>{place} manque ; {n} valeurs manquent en tout.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Fill in the values, or choose to bridge gaps or to leave such areas out.</source>
<translation>Complétez les valeurs, ou choisissez de combler les lacunes ou d’écarter ces zones.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 area was left out for lack of data: {areas}.</source>
<translation>{n} zone a été écartée faute de données : {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} areas were left out for lack of data: {areas}.</source>
<translation>{n} zones ont été écartées faute de données : {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>Only {first} to {last} was scanned, the period that the areas have in common. These start later or end sooner than the others: {areas}. To scan all the time steps without them, choose to leave out areas with missing values.</source>
<translation>Seule la période commune aux zones a été analysée : {first} – {last}. Celles-ci commencent plus tard ou finissent plus tôt que les autres : {areas}. Pour analyser toutes les dates sans elles, choisissez d’écarter les zones aux valeurs manquantes.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>1 missing value was bridged from the values around it, in {areas}.</source>
<translation>{n} valeur manquante a été comblée d’après les valeurs voisines, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/gaps.py" />
<source>{n} missing values ({share}) were bridged from the values around them, in {areas}.</source>
<translation>{n} valeurs manquantes ({share}) ont été comblées d’après les valeurs voisines, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/curves/pca.py" />
<source>{asked} components were asked for, but these curves have only {most}.</source>
<translation>{asked} composantes sont demandées, mais ces courbes n’en ont que {most}.</translation>
</message>
<message>
<location filename="../../engine/curves/pca.py" />
<source>Choose from 1 to {most} components, or leave the choice automatic.</source>
<translation>Choisissez de 1 à {most} composantes, ou laissez le choix automatique.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>{place} is infinite, or too large to be real.</source>
<translation>{place} est infinie, ou trop grande pour être réelle.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Correct the value, or empty it so that it counts as missing.</source>
<translation>Corrigez la valeur, ou videz-la pour qu’elle compte comme manquante.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The location of {area} is not usable.</source>
<translation>La position de {area} est inutilisable.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give it coordinates, or remove it.</source>
<translation>Donnez-lui des coordonnées, ou retirez-la.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The time steps do not rise from each to the next.</source>
<translation>Les pas de temps ne croissent pas de l’un au suivant.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give them in order, each once.</source>
<translation>Donnez-les dans l’ordre, chacun une fois.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The value of {variable} for {area} at {time}</source>
<translation>La valeur de {variable} pour {area} ({time})</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>A scan needs at least {least} areas with data, not {n}.</source>
<translation>Une analyse demande au moins {least} zones avec des données, et non {n}.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Use a larger map, or widen the selection or the filter.</source>
<translation>Utilisez une carte plus grande, ou élargissez la sélection ou le filtre.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>A series needs at least {least} time steps, not {n}.</source>
<translation>Une série demande au moins {least} pas de temps, et non {n}.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Choose one field, or one row of the table, for each time.</source>
<translation>Choisissez un champ, ou une ligne de la table, pour chaque date.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>The neighbours do not describe {n} sites.</source>
<translation>Les voisins ne décrivent pas {n} sites.</translation>
</message>
<message>
<location filename="../../engine/data/dataset.py" />
<source>Give a square matrix, or for each site the row indices of its neighbours.</source>
<translation>Donnez une matrice carrée ou, pour chaque site, les numéros de ligne de ses voisins.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Lower the largest cluster (to 500 areas, say), thin the circles, use circles rather than ellipses, or use fewer time steps or permutations.</source>
<translation>Réduisez le plus grand agrégat (à 500 zones, par exemple), allégez les cercles, préférez les cercles aux ellipses, ou prenez moins de dates ou de permutations.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>{n} areas are more than the limit of {most}.</source>
<translation>{n} zones, c’est plus que la limite de {most}.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Scan one region at a time, or merge small areas.</source>
<translation>Analysez une région à la fois, ou fusionnez les petites zones.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>Adjust for fewer columns or wider bands, or scan a shorter baseline.</source>
<translation>Ajustez sur moins de colonnes ou des tranches plus larges, ou analysez une période plus courte.</translation>
</message>
<message>
<location filename="../../engine/inference/cost.py" />
<source>This scan would take about {time}.</source>
<translation>Cette analyse prendrait environ {time}.</translation>
</message>
<message>
<location filename="../../engine/inference/feature_scan/scanner.py" />
<source>Scanning shuffled maps</source>
<translation>Analyse des cartes mélangées</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The largest cluster is set as a share of the population, but none was given.</source>
<translation>Le plus grand agrégat est fixé en part de la population, mais aucune n’est donnée.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>Give the population, or remove that limit.</source>
<translation>Donnez la population, ou retirez cette limite.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The population of {area} is missing or negative.</source>
<translation>La population de {area} est manquante ou négative.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>Correct it, or remove the limit on the share of the population.</source>
<translation>Corrigez-la, ou retirez la limite en part de la population.</translation>
</message>
<message>
<location filename="../../engine/inference/fit.py" />
<source>The population is zero in every area.</source>
<translation>La population est nulle dans toutes les zones.</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Listing candidate clusters</source>
<translation>Liste des agrégats possibles</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Comparing neighbours</source>
<translation>Comparaison des voisins</translation>
</message>
<message>
<location filename="../../engine/inference/hypothesis_test.py" />
<source>Scanning the real map</source>
<translation>Analyse de la vraie carte</translation>
</message>
<message>
<location filename="../../engine/inference/scanner.py" />
<source>Scanning simulated maps</source>
<translation>Analyse des cartes simulées</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>higher shares than expected</source>
<translation>des proportions plus élevées qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>lower shares than expected</source>
<translation>des proportions plus basses qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>higher or lower shares than expected</source>
<translation>des proportions plus élevées ou plus basses qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>Use it for a share, such as vaccine coverage or positive tests, or for cases and controls.</source>
<translation>Pour une proportion, comme la couverture vaccinale ou les tests positifs, ou pour des cas et des témoins.</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>{n} maps simulated by shuffling the outcomes among the people</source>
<translation>{n} cartes simulées en mélangeant les résultats entre les personnes</translation>
</message>
<message>
<location filename="../../engine/models/bernoulli/__init__.py" />
<source>{n} maps were simulated by shuffling who is a case.</source>
<translation>{n} cartes ont été simulées en tirant au sort qui est un cas.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>higher grades than expected</source>
<translation>des grades plus élevés qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>lower grades than expected</source>
<translation>des grades plus bas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>higher or lower grades than expected</source>
<translation>des grades plus élevés ou plus bas qu’attendu</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Multinomial</source>
<translation>Multinomial</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Use it for categories without an order, such as the types of a virus.</source>
<translation>Pour des catégories sans ordre, comme les types d’un virus.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>unusual mixes of categories</source>
<translation>des répartitions inhabituelles des catégories</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>{n} maps were simulated by shuffling the categories among the people.</source>
<translation>{n} cartes ont été simulées en mélangeant les catégories entre les personnes.</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Ordinal</source>
<translation>Ordinal</translation>
</message>
<message>
<location filename="../../engine/models/categories/__init__.py" />
<source>Use it for grades, such as the stage of a cancer at diagnosis.</source>
<translation>Pour des grades, comme le stade d’un cancer au diagnostic.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>{place} is negative.</source>
<translation>{place} est négative.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Turn off the log transform, which needs values of zero or more.</source>
<translation>Désactivez les logarithmes, qui demandent des valeurs positives ou nulles.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Every area has the same series of {variable}.</source>
<translation>Toutes les zones ont la même série de {variable}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Choose a variable that differs from one area to another.</source>
<translation>Choisissez une variable qui diffère d’une zone à l’autre.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>Summarising the curves</source>
<translation>Résumé des courbes</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>{method} takes each variable in its own units, so the one with the largest numbers counts most. The other methods do not depend on units.</source>
<translation>{method} prend chaque variable dans ses unités : celle qui a les plus grands nombres pèse donc le plus. Les autres méthodes ne dépendent pas des unités.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>There are few cases, so only a very strong cluster can be found.</source>
<translation>Il y a peu de cas : seul un agrégat très fort peut être trouvé.</translation>
</message>
<message>
<location filename="../../engine/models/functional/fit.py" />
<source>This method needs more. The recommended analysis suits rare diseases better.</source>
<translation>Cette méthode en demande plus. L’analyse recommandée convient mieux aux maladies rares.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Cases were few, so windows were ranked by their Poisson log likelihood ratio, over the whole series and over parts of it.</source>
<translation>Les cas étant rares, les fenêtres ont été classées selon leur log-rapport de vraisemblance de Poisson, sur toute la série et sur ses parties.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} maps simulated with cases falling in proportion to those expected, allowing for the variation between neighbouring areas</source>
<translation>{n} cartes simulées où les cas tombent en proportion des cas attendus, compte tenu de la variation entre zones voisines</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} maps were simulated, on which cases fall at random where expected.</source>
<translation>{n} cartes ont été simulées, où les cas tombent au hasard là où ils sont attendus.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Areas were weighted by the precision that their population gives, with the variation between areas estimated from the map.</source>
<translation>Les zones ont été pondérées par la précision que donne leur population, la variation entre zones étant estimée sur la carte.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The scan was unweighted: each area counted once, whatever its population.</source>
<translation>L’analyse n’était pas pondérée : chaque zone comptait une fois, quelle que soit sa population.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Both a number of components and an inertia threshold were given.</source>
<translation>Un nombre de composantes et un seuil d’inertie sont donnés à la fois.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Give one of them, or neither for the automatic choice.</source>
<translation>Donnez l’un des deux, ou aucun pour le choix automatique.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} random permutations of the standardised series among the areas</source>
<translation>{n} permutations aléatoires des séries standardisées entre les zones</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The series were shuffled among the areas {n} times, allowing for their populations.</source>
<translation>Les séries ont été mélangées {n} fois entre les zones, compte tenu de leurs populations.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>{n} random permutations of the series among the areas</source>
<translation>{n} permutations aléatoires des séries entre les zones</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The series were shuffled among the areas {n} times.</source>
<translation>Les séries ont été mélangées {n} fois entre les zones.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The values were log-transformed.</source>
<translation>Les valeurs ont été passées au logarithme.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Spatial autocorrelation was first filtered out (filter strength {rho}).</source>
<translation>L’autocorrélation spatiale a d’abord été filtrée (force du filtre {rho}).</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>The number of principal components was {n}.</source>
<translation>Le nombre de composantes principales était {n}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>A good first choice: it compares both the level and the shape of the curves.</source>
<translation>Un bon premier choix : il compare à la fois le niveau et la forme des courbes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Several numbers of principal components were tried, within one test.</source>
<translation>Plusieurs nombres de composantes principales ont été essayés, dans un seul test.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Level and shape</source>
<translation>Niveau et forme</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it on noisy rates, or to miss as little as possible: it tries several views.</source>
<translation>Pour des taux bruités, ou pour manquer le moins possible : il essaie plusieurs points de vue.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Several views of the series, from level to shape, were tried within one test.</source>
<translation>Plusieurs aspects des séries, du niveau à la forme, ont été essayés dans un seul test.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a lasting difference in level when a few areas have extreme values.</source>
<translation>Pour une différence durable de niveau, quand quelques zones ont des valeurs extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a lasting difference in the average, when no area has extreme values.</source>
<translation>Pour une différence durable de moyenne, quand aucune zone n’a de valeurs extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief, sharp difference, when no area has extreme values.</source>
<translation>Pour une différence brève et nette, quand aucune zone n’a de valeurs extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief, sharp difference when the values are skewed or extreme.</source>
<translation>Pour une différence brève et nette, quand les valeurs sont asymétriques ou extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a small difference in shape between smooth curves, such as a cycle.</source>
<translation>Pour une petite différence de forme entre des courbes lisses, comme un cycle.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief difference in several variables without extreme values.</source>
<translation>Pour une différence brève dans plusieurs variables sans valeurs extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for a brief difference in several variables that are skewed or extreme.</source>
<translation>Pour une différence brève dans plusieurs variables asymétriques ou extrêmes.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it for lasting differences in the averages of several variables.</source>
<translation>Pour des différences durables dans les moyennes de plusieurs variables.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it like Pillai's form, to give more weight to one large difference.</source>
<translation>Comme la forme de Pillai, pour donner plus de poids à une seule grande différence.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it when several variables are expected to differ together, in one direction.</source>
<translation>Quand plusieurs variables devraient différer ensemble, dans un même sens.</translation>
</message>
<message>
<location filename="../../engine/models/functional/methods.py" />
<source>Use it to match a classical MANOVA. Its statistic is smaller for stronger clusters.</source>
<translation>Pour retrouver une MANOVA classique. Sa statistique est plus petite pour les agrégats plus forts.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>Cluster {clusters} is uneven: over a third of its areas lie on the other side of the map's median. Its type describes the group, not each area.</source>
<translation>L’agrégat {clusters} est inégal : plus d’un tiers de ses zones sont de l’autre côté de la médiane de la carte. Son type décrit le groupe, et non chaque zone.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>Clusters {clusters} are uneven: over a third of their areas lie on the other side of the map's median. A type describes the group, not each area.</source>
<translation>Les agrégats {clusters} sont inégaux : plus d’un tiers de leurs zones sont de l’autre côté de la médiane de la carte. Un type décrit le groupe, et non chaque zone.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>{areas} has far more cases than expected, but is in no high cluster.</source>
<translation>{areas} a bien plus de cas qu’attendu, mais n’est dans aucun agrégat élevé.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>{n} single areas have far more cases than expected, but are in no high cluster: {areas}.</source>
<translation>{n} zones isolées ont bien plus de cas qu’attendu, mais ne sont dans aucun agrégat élevé : {areas}.</translation>
</message>
<message>
<location filename="../../engine/models/functional/notices.py" />
<source>This analysis looks for regions; the Poisson scan can single out one area.</source>
<translation>Cette analyse cherche des régions ; celle de Poisson peut isoler une seule zone.</translation>
</message>
<message>
<location filename="../../engine/models/functional/signature_ranks.py" />
<source>The curves are too much alike for their signatures to differ.</source>
<translation>Les courbes se ressemblent trop pour que leurs signatures diffèrent.</translation>
</message>
<message>
<location filename="../../engine/models/functional/signature_ranks.py" />
<source>Check that the fields hold the values you meant, or use another method.</source>
<translation>Vérifiez que les champs contiennent les valeurs voulues, ou utilisez une autre méthode.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/artefacts.py" />
<source>These areas were left out for their reporting: {areas}.</source>
<translation>Ces zones ont été écartées en raison de leurs déclarations : {areas}.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The areas that can be scanned have no cases.</source>
<translation>Les zones analysables n’ont aucun cas.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Fill in the missing values, or choose another rule for them.</source>
<translation>Complétez les valeurs manquantes, ou choisissez une autre règle pour elles.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan needs the population or the expected cases.</source>
<translation>L’analyse « {method} » demande la population ou les cas attendus.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Give one of them, or use the space-time permutation scan, which needs neither.</source>
<translation>Donnez l’un des deux, ou utilisez la permutation espace-temps, qui ne demande ni l’un ni l’autre.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>{place} is not a whole number of cases.</source>
<translation>{place} n’est pas un nombre entier de cas.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan needs counts. For rates, use the recommended analysis (sigterms).</source>
<translation>L’analyse « {method} » demande des effectifs. Pour des taux, utilisez l’analyse recommandée (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>The {method} scan counts periods in equal steps, but the step from {first} to {second} is unlike the others.</source>
<translation>L’analyse « {method} » compte les périodes à pas égaux, mais le pas de {first} à {second} diffère des autres.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/fit.py" />
<source>Add the time steps that are absent, or scan a stretch that has equal steps.</source>
<translation>Ajoutez les dates absentes, ou analysez une partie à pas égaux.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>Windows with {sought} were ranked by their log likelihood ratio.</source>
<translation>Les fenêtres avec {sought} ont été classées selon leur log-rapport de vraisemblance.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>Each stream had its own expected cases, and the ratios of those that leaned the same way were added (Kulldorff's multivariate scan).</source>
<translation>Chaque source avait ses propres cas attendus, et les rapports de celles qui allaient dans le même sens ont été additionnés (balayage multivarié de Kulldorff).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/model.py" />
<source>The day of the week was allowed for.</source>
<translation>Le jour de la semaine a été pris en compte.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>The counts vary about {factor} times as much as chance alone would make them. This scan finds “clusters” on nearly any such map, and shows only where cases exceed the expected number.</source>
<translation>Les effectifs varient environ {factor} fois plus que par le seul hasard. Cette analyse trouve des « agrégats » sur presque toute carte de ce genre, et montre seulement où les cas dépassent le nombre attendu.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>For alarms that allow for this, use the outbreak scan (outbreak).</source>
<translation>Pour des alertes qui en tiennent compte, utilisez l’analyse des flambées (outbreak).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>To ask whether a region differs from the usual variety of areas, use the recommended analysis (sigterms).</source>
<translation>Pour savoir si une région sort de la diversité habituelle des zones, utilisez l’analyse recommandée (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/overdispersion.py" />
<source>A trend or a season does this too, unless it is taken out.</source>
<translation>Une tendance ou une saison a le même effet, si elle n’est pas retirée.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/people.py" />
<source>The {method} scan cannot allow for fields of the areas.</source>
<translation>L’analyse « {method} » ne peut pas tenir compte de champs des zones.</translation>
</message>
<message>
<location filename="../../engine/models/kulldorff/people.py" />
<source>Adjust for groups in the table (STRATA), or use the recommended analysis (sigterms).</source>
<translation>Ajustez sur des groupes de la table (STRATA), ou utilisez l’analyse recommandée (sigterms).</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Outbreak</source>
<translation>Flambées</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Compares each area with its own past and with the whole map's course. It learns from the map's history how much cases vary, and needs no population.</source>
<translation>Compare chaque zone à son passé et à l’évolution de toute la carte. Apprend dans l’historique de la carte combien les cas varient, et ne demande pas de population.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The outbreak scan looks only for what is still going on.</source>
<translation>L’analyse des flambées ne cherche que ce qui est encore en cours.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Leave the period automatic (PERIOD). To see past outbreaks, replay them.</source>
<translation>Laissez la période en automatique (PERIOD). Pour voir des flambées passées, rejouez le passé.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Counts were taken to be negative binomial, with the dispersion of earlier time steps. Windows with {sought} were ranked by their deviance.</source>
<translation>Les effectifs ont été supposés binomiaux négatifs, avec la dispersion des dates antérieures. Les fenêtres avec {sought} ont été classées selon leur déviance.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>a Gumbel law fitted to the best scores of {n} earlier time steps</source>
<translation>une loi de Gumbel ajustée aux meilleurs scores de {n} dates antérieures</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The bars are the best scores of the map's own {n} earlier time steps.</source>
<translation>Les barres sont les meilleurs scores de {n} dates antérieures de la carte elle-même.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Expected cases came from each area's share of the 28 time steps before the longest period, and from the whole map's cases at each time.</source>
<translation>Les cas attendus venaient de la part de chaque zone sur les 28 pas de temps précédant la plus longue période, et des cas de toute la carte à chaque date.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Expected cases are what an area's own past and the whole map's course would give.</source>
<translation>Les cas attendus sont ceux que donneraient le passé de la zone et l’évolution de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Earlier time steps</source>
<translation>Dates antérieures</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>{n} maps simulated by permuting the dates of the cases</source>
<translation>{n} cartes simulées en permutant les dates des cas</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>{n} maps were simulated by giving the cases each other's dates.</source>
<translation>{n} cartes ont été simulées en échangeant les dates des cas.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Windows of several sizes were centred on the areas, and tried over periods of up to {length} that are still going on.</source>
<translation>Des fenêtres de plusieurs tailles ont été centrées sur les zones, et essayées sur des périodes encore en cours d’au plus {length}.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>The periods were lengthened for the reporting delay.</source>
<translation>Les périodes ont été allongées pour le délai de déclaration.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>P-values come from {maps}, and allow for the search over all these windows. Clusters with p ≤ {alpha} are reported.</source>
<translation>Les valeurs p viennent de {maps}, et tiennent compte de la recherche parmi toutes ces fenêtres. Les agrégats avec p ≤ {alpha} sont rapportés.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/__init__.py" />
<source>Each cluster was taken off the map before the next was looked for. A part that stood out from the rest of its window became a cluster of its own.</source>
<translation>Chaque agrégat a été retiré de la carte avant de chercher le suivant. Une partie qui ressortait du reste de sa fenêtre est devenue un agrégat à part.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/fit.py" />
<source>Learning from the history</source>
<translation>Apprentissage sur l’historique</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>The history is too short to learn how often this map gives a false alarm, so the threshold comes from simulated maps.</source>
<translation>L’historique est trop court pour savoir à quelle fréquence cette carte donne une fausse alerte : le seuil vient donc de cartes simulées.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>It takes about {n} days that have many cases.</source>
<translation>Il faut environ {n} jours avec beaucoup de cas.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>There are few cases at present, so the threshold comes from simulated maps, and not from the map's own history.</source>
<translation>Il y a peu de cas en ce moment : le seuil vient donc de cartes simulées, et non de l’historique de la carte.</translation>
</message>
<message>
<location filename="../../engine/models/outbreak/notices.py" />
<source>Cases arrive late, so the counts are incomplete from {first} on. Those of {last} are about {share} complete. The expected cases allow for that.</source>
<translation>Les cas arrivent en retard : les derniers effectifs sont incomplets (début : {first}). Les plus récents ({last}) sont complets à environ {share}. Les cas attendus en tiennent compte.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Space-time permutation</source>
<translation>Permutation espace-temps</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Use it to find an outbreak in cases alone, with no population.</source>
<translation>Pour trouver une flambée à partir des seuls cas, sans population.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>The space-time permutation scan cannot look at the whole series at once.</source>
<translation>La permutation espace-temps ne peut pas examiner toute la série d’un bloc.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Choose any period or the latest, or give a population to the Poisson scan.</source>
<translation>Choisissez toute période ou la plus récente, ou donnez une population à l’analyse de Poisson.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>{n} maps were simulated by giving the cases each other's dates at random.</source>
<translation>{n} cartes ont été simulées en échangeant au hasard les dates des cas.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Expected cases came from the total of each area and the total of each time.</source>
<translation>Les cas attendus venaient du total de chaque zone et du total de chaque date.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/__init__.py" />
<source>Expected cases are what an area's own total and the whole map's course would give.</source>
<translation>Les cas attendus sont ceux que donneraient le total de la zone et l’évolution de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>Fields of the areas change nothing in the space-time permutation scan. It compares each area with its own past, which already allows for all that does not change.</source>
<translation>Les champs des zones ne changent rien à la permutation espace-temps. Elle compare chaque zone à son passé, ce qui tient déjà compte de tout ce qui ne change pas.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>The population changed. That explains {least} or more of the difference in cluster {ranks}.</source>
<translation>La population a changé. Cela explique au moins {least} de la différence dans l’agrégat {ranks}.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>Populations changed. That explains {least} or more of the difference in clusters {ranks}.</source>
<translation>Les populations ont changé. Cela explique au moins {least} de la différence dans les agrégats {ranks}.</translation>
</message>
<message>
<location filename="../../engine/models/permutation/fit.py" />
<source>This scan compares cases with each area's past, and does not allow for that. The Poisson scan does.</source>
<translation>Cette analyse compare les cas au passé de chaque zone, et n’en tient pas compte. Celle de Poisson le fait.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>Use it to ask where, and when, there were more cases than the population explains.</source>
<translation>Pour savoir où, et quand, il y a eu plus de cas que la population ne l’explique.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>The scan was stratified by time.</source>
<translation>L’analyse était stratifiée par le temps.</translation>
</message>
<message>
<location filename="../../engine/models/poisson/__init__.py" />
<source>{n} maps simulated with cases falling in proportion to those expected</source>
<translation>{n} cartes simulées où les cas tombent en proportion des cas attendus</translation>
</message>
<message>
<location filename="../../engine/models/poisson/fit.py" />
<source>The cases are {share} of their population, so they look like a share. The Poisson scan then misses real differences. Use the Bernoulli scan (bernoulli).</source>
<translation>Les cas font {share} de leur population : ils ressemblent à une proportion. L’analyse de Poisson manque alors de vraies différences. Utilisez celle de Bernoulli (bernoulli).</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Use it for any look back: it says where the series differ, how, and how much.</source>
<translation>Pour tout bilan : il dit où les séries diffèrent, comment, et de combien.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Each area's series was summed up by terms of its path signature: {terms}. Each term was scanned by itself, within one test.</source>
<translation>La série de chaque zone a été résumée par des termes de sa signature : {terms}. Chaque terme a été analysé à part, dans un seul test.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>A single area's level was tested against a law fitted to the other areas.</source>
<translation>Le niveau d’une zone seule a été testé contre une loi ajustée sur les autres zones.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>The map showed no season or wave whose timing could be compared.</source>
<translation>La carte ne montrait ni saison ni vague dont on puisse comparer le moment.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>Spatial autocorrelation was first filtered out of each term.</source>
<translation>L’autocorrélation spatiale a d’abord été filtrée de chaque terme.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/__init__.py" />
<source>{n} random permutations of the standardised terms among the areas</source>
<translation>{n} permutations aléatoires des termes standardisés entre les zones</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>There are few cases, so only a very strong cluster can be found. Only the numbers of cases were compared, over the whole series and over parts of it.</source>
<translation>Il y a peu de cas : seul un agrégat très fort peut être trouvé. Seuls les nombres de cas ont été comparés, sur toute la série et sur ses parties.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>With only {n} time steps, these were not compared: {terms}.</source>
<translation>Avec seulement {n} pas de temps, ceci n’a pas été comparé : {terms}.</translation>
</message>
<message>
<location filename="../../engine/models/sigterms/fit.py" />
<source>Most areas have too few cases at one time to compare these: {terms}.</source>
<translation>La plupart des zones ont trop peu de cas à chaque date pour comparer ceci : {terms}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>day</source>
<translation>jour</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>days</source>
<translation>jours</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>week</source>
<translation>semaine</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>weeks</source>
<translation>semaines</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>month</source>
<translation>mois</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>months</source>
<translation>mois</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>year</source>
<translation>an</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>years</source>
<translation>ans</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>({low} to {high})</source>
<translation>({low} à {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>points</source>
<translation>points</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>time step</source>
<translation>pas de temps</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>time steps</source>
<translation>pas de temps</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>correlation {size} {limits}</source>
<translation>corrélation de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} later {limits}</source>
<translation>{size} plus tard {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} earlier {limits}</source>
<translation>{size} plus tôt {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} ahead {limits}</source>
<translation>{size} d’avance {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} larger {limits}</source>
<translation>supérieure de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} smaller {limits}</source>
<translation>inférieure de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} times as large {limits}</source>
<translation>{size} fois plus grande {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} higher {limits}</source>
<translation>supérieur de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} lower {limits}</source>
<translation>inférieur de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>gained {size} {limits}</source>
<translation>gain de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>lost {size} {limits}</source>
<translation>recul de {size} {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{size} times as high {limits}</source>
<translation>{size} fois plus élevé {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{what} {moved}. Against the rest, its trend line {much}</source>
<translation>{what} {moved}. Par rapport au reste, sa droite de tendance montre un {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the season</source>
<translation>la saison</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the season of {name}</source>
<translation>la saison de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{what} was {much}</source>
<translation>{what} avait un niveau {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the waves of {name} came about {much}</source>
<translation>les vagues de {name} sont arrivées environ {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the waves of {name} were {much}</source>
<translation>les vagues de {name} avaient une ampleur {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the short-term ups and downs of {what} were {much}</source>
<translation>{what} avait des fluctuations à court terme d’une ampleur {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Against the rest, {what} was {much} as at other times</source>
<translation>Par rapport aux autres zones, {what} avait un niveau {much} que le reste du temps</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Against the rest, {what} was {much} than at other times</source>
<translation>Par rapport aux autres zones, {what} avait un niveau {much} à son niveau habituel</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the level lay above the place's usual {during}. {told}</source>
<translation>le niveau était au-dessus de l’habitude du lieu {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the level lay below the place's usual {during}. {told}</source>
<translation>le niveau était au-dessous de l’habitude du lieu {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>there was an excess {during}. {told}</source>
<translation>il y a eu un excès {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>there was a shortfall {during}. {told}</source>
<translation>il y a eu un déficit {during}. {told}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>the rise and fall of {season} is {much}</source>
<translation>l’ampleur de {season} est {much}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{season} peaks about {much}, in {month}</source>
<translation>{season} culmine environ {much}, en {month}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{season} comes about {much}, around {month}</source>
<translation>{season} arrive environ {much}, vers {month}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} and {other} move together more closely. They have a {much}, against {usual} elsewhere</source>
<translation>{name} et {other} évoluent plus étroitement ensemble. On trouve une {much}, contre {usual} ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} and {other} move together less closely. They have a {much}, against {usual} elsewhere</source>
<translation>{name} et {other} évoluent moins étroitement ensemble. On trouve une {much}, contre {usual} ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>{name} runs about {size} ahead of {other} {limits}, unlike elsewhere</source>
<translation>{name} a environ {size} d’avance sur {other} {limits}, contrairement à ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>against {other}, {name} moves about {size} earlier than elsewhere {limits}</source>
<translation>par rapport à {other}, {name} évolue environ {size} plus tôt qu’ailleurs {limits}</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Elsewhere it peaks in {month}.</source>
<translation>Ailleurs, elle culmine en {month}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>Elsewhere it comes around {month}.</source>
<translation>Ailleurs, elle arrive vers {month}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>That is against other areas of their size.</source>
<translation>La comparaison porte sur des zones de même taille.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It went from {early} {then} to {late} {now}. Elsewhere it went from {before} to {after}.</source>
<translation>On est passé de {early} {then} à {late} {now}. Ailleurs, on est passé de {before} à {after}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>There were {observed} {cases}, where the place's usual share would be {usual}.</source>
<translation>On a compté {observed} {cases}, là où la part habituelle du lieu en donnerait {usual}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It averaged {then} against {there} elsewhere, and at other times {usual} against {others}.</source>
<translation>La moyenne était de {then} contre {there} ailleurs, et le reste du temps de {usual} contre {others}.</translation>
</message>
<message>
<location filename="../../engine/publishing/amounts.py" />
<source>It averaged {inside}, against {outside} elsewhere.</source>
<translation>La moyenne était de {inside}, contre {outside} ailleurs.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>The report lists 1 more.</source>
<translation>Le rapport en liste {n} de plus.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>The report lists {n} more.</source>
<translation>Le rapport en liste {n} de plus.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Area</source>
<translation>Zone</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Expected</source>
<translation>Attendus</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Observed</source>
<translation>Observés</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their {cases}</source>
<translation>leur nombre de {cases}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Average</source>
<translation>Moyenne</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their average of {name}</source>
<translation>leur moyenne de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Share</source>
<translation>Proportion</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their share of {name}</source>
<translation>leur proportion de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Rate</source>
<translation>Taux</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>their crude rate of {name}</source>
<translation>leur taux brut de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Its areas, with {figures}:</source>
<translation>Ses zones, avec {figures} :</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Counts under {n} are hidden, with the figures that would give them away.</source>
<translation>Les effectifs inférieurs à {n} sont masqués, ainsi que les chiffres qui les révéleraient.</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Cluster</source>
<translation>Agrégat</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Certainty</source>
<translation>Certitude</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Mean of {name}</source>
<translation>Moyenne de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Observed {name}</source>
<translation>Observés : {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Expected {name}</source>
<translation>Attendus : {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/area_table.py" />
<source>Ratio for {name}</source>
<translation>Ratio pour {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in an average year, in the cluster and elsewhere.</source>
<translation>{what} au cours d’une année moyenne, dans l’agrégat et ailleurs.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>The share of each category in the cluster, and what it is compared with.</source>
<translation>La proportion de chaque catégorie dans l’agrégat, et ce à quoi elle est comparée.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>The share of {name} in the cluster, and what it is compared with.</source>
<translation>La proportion de {name} dans l’agrégat, et ce à quoi elle est comparée.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster and elsewhere.</source>
<translation>{what} dans l’agrégat et ailleurs.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>How the two variables rise and fall in the cluster, against the other areas.</source>
<translation>Comment les deux variables montent et descendent dans l’agrégat, par rapport aux autres zones.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>the crude rate of {name}</source>
<translation>le taux brut de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in each area.</source>
<translation>{what} dans chaque zone.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Observed and expected {name} in the cluster.</source>
<translation>Nombre observé et nombre attendu de {name} dans l’agrégat.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster, divided by that {elsewhere}.</source>
<translation>{what} dans l’agrégat, en rapport à sa valeur {elsewhere}.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>{what} in the cluster, less that {elsewhere}.</source>
<translation>{what} dans l’agrégat, moins sa valeur {elsewhere}.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Beyond the dotted line, chance is an unlikely explanation.</source>
<translation>Au-delà de la ligne pointillée, le hasard est une explication peu probable.</translation>
</message>
<message>
<location filename="../../engine/publishing/captions.py" />
<source>Only the first scan's maps are shown; later clusters had their own.</source>
<translation>Seules les cartes de la première analyse sont montrées ; les agrégats suivants avaient les leurs.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Shuffled maps</source>
<translation>Cartes mélangées</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Simulated maps</source>
<translation>Cartes simulées</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>p = {p}</source>
<translation>p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Clusters, by number</source>
<translation>Agrégats, par numéro</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Most unusual group</source>
<translation>Groupe le plus atypique</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Statistic of the best window</source>
<translation>Statistique de la meilleure fenêtre</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>K in this result</source>
<translation>K dans ce résultat</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/evidence.py" />
<source>Inertia held, %</source>
<translation>Inertie retenue, %</translation>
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
<translation>{name}, regroupé</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>95% band</source>
<translation>Bande à 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Share (%)</source>
<translation>Proportion (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Share of {name} (%)</source>
<translation>Proportion de {name} (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>At other times</source>
<translation>Le reste du temps</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>Elsewhere</source>
<translation>Ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_shares.py" />
<source>hidden</source>
<translation>masqué</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>% of the year's average</source>
<translation>% de la moyenne de l’année</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Cases</source>
<translation>Cas</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Cases, at the size of the map</source>
<translation>Cas, à l’échelle de la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Variable {n}</source>
<translation>Variable {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Departure</source>
<translation>Écart</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/of_terms.py" />
<source>Departure from the rest, scaled</source>
<translation>Écart au reste, mis à l’échelle</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Periods compared</source>
<translation>Périodes comparées</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Excess</source>
<translation>Excès</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Dip</source>
<translation>Creux</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Lower</source>
<translation>Plus bas</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>The two peaks</source>
<translation>Les deux pics</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>No difference</source>
<translation>Pas de différence</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Ratio</source>
<translation>Ratio</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Ratio to the rest</source>
<translation>Rapport au reste</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>percentage points</source>
<translation>points de pourcentage</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Difference from the rest</source>
<translation>Différence avec le reste</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Difference</source>
<translation>Différence</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Observed, pooled</source>
<translation>Observés, regroupés</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Others, middle 80%</source>
<translation>Autres, 80 % centraux</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Its areas</source>
<translation>Ses zones</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{n} of its areas</source>
<translation>{n} de ses zones</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{name}, median</source>
<translation>{name}, médiane</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Others, median</source>
<translation>Autres, médiane</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Selected</source>
<translation>Sélection</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>{value}, square-root scale</source>
<translation>{value}, échelle en racine carrée</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Group</source>
<translation>Groupe</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Cluster {rank}</source>
<translation>Agrégat {rank}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Its period</source>
<translation>Sa période</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>There are no cases to compare with.</source>
<translation>Il n’y a aucun cas auquel comparer.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>This chart is hidden, since it would give away counts under {n}.</source>
<translation>Ce graphique est masqué, car il révélerait des effectifs inférieurs à {n}.</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Rate {unit}</source>
<translation>Taux {unit}</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Observed over expected</source>
<translation>Observés sur attendus</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/over_time.py" />
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Week beginning</source>
<translation>Semaine du</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Quarter</source>
<translation>Trimestre</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Time</source>
<translation>Temps</translation>
</message>
<message>
<location filename="../../engine/publishing/charts/time_axis.py" />
<source>Hidden</source>
<translation>Masqué</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>In or around</source>
<translation>Dans ou autour de</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Largest places</source>
<translation>Lieux principaux</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Mainly in</source>
<translation>Surtout dans</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Category</source>
<translation>Catégorie</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Measure</source>
<translation>Mesure</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Also in</source>
<translation>Aussi dans</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Site</source>
<translation>Site</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Pattern</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Since</source>
<translation>Depuis</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio (95% limits)</source>
<translation>Ratio (IC à 95 %)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Inside</source>
<translation>Dedans</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Inside ({unit})</source>
<translation>Dedans ({unit})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>p-value</source>
<translation>Valeur p</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>By chance</source>
<translation>Par hasard</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Distinct</source>
<translation>Distinct</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>no</source>
<translation>non</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Out of</source>
<translation>Sur</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Expected share</source>
<translation>Proportion attendue</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>How much (95% limits)</source>
<translation>De combien (IC à 95 %)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{pattern}: from {early} to {late}</source>
<translation>{pattern} : de {early} à {late}</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>How much</source>
<translation>De combien</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Start</source>
<translation>Début</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>End</source>
<translation>Fin</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{name} inside</source>
<translation>{name} dedans</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>{name} {elsewhere}</source>
<translation>{name} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio, lower 95% limit</source>
<translation>Ratio, borne inférieure à 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Ratio, upper 95% limit</source>
<translation>Ratio, borne supérieure à 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Relative risk</source>
<translation>Risque relatif</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Crude rate inside ({unit})</source>
<translation>Taux brut dedans ({unit})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Crude rate outside</source>
<translation>Taux brut dehors</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Share inside (%)</source>
<translation>Proportion dedans (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Share outside (%)</source>
<translation>Proportion dehors (%)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate ({standard})</source>
<translation>Taux standardisé ({standard})</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate, lower 95% limit</source>
<translation>Taux standardisé, borne inférieure à 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Standardised rate, upper 95% limit</source>
<translation>Taux standardisé, borne supérieure à 95 %</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Centre</source>
<translation>Centre</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Radius</source>
<translation>Rayon</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Radius (km)</source>
<translation>Rayon (km)</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Elongation</source>
<translation>Allongement</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Angle</source>
<translation>Angle</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Areas tested</source>
<translation>Zones testées</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Statistic</source>
<translation>Statistique</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>K</source>
<translation>K</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Gumbel p-value</source>
<translation>Valeur p de Gumbel</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Smooth map p-value</source>
<translation>Valeur p, carte lisse</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Members</source>
<translation>Membres</translation>
</message>
<message>
<location filename="../../engine/publishing/cluster_table.py" />
<source>Warnings</source>
<translation>Avertissements</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{estimate} ({low} to {high})</source>
<translation>{estimate} ({low} à {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} more</source>
<translation>{n} de plus</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{first} and {last}</source>
<translation>{first} et {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{first} to {last}</source>
<translation>{first} – {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>in {time}</source>
<translation>en {time}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>on {time}</source>
<translation>le {time}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>between {first} and {last}</source>
<translation>entre {first} et {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>from {first} to {last}</source>
<translation>du {first} au {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>1 day</source>
<translation>{n} jour</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} days</source>
<translation>{n} jours</translation>
</message>
<message>
<location filename="../../engine/publishing/figures.py" />
<source>{n} years</source>
<translation>{n} ans</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases deaths births admissions visits calls patients diagnoses events incidents accidents crashes crimes infections injuries notifications consultations people</source>
<translation>cas décès naissances hospitalisations visites appels patients diagnostics événements incidents accidents collisions délits infections blessures déclarations consultations personnes</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a day</source>
<translation>pour {n} par jour</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a week</source>
<translation>pour {n} par semaine</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a month</source>
<translation>pour {n} par mois</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a quarter</source>
<translation>pour {n} par trimestre</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n} a year</source>
<translation>pour {n} par an</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>per {n}</source>
<translation>pour {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>the whole period</source>
<translation>toute la période</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>the value</source>
<translation>la valeur</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}</source>
<translation>Agrégats de {measures}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}, {first}</source>
<translation>Agrégats de {measures}, {first}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>Clusters of {measures}, {first} to {last}</source>
<translation>Agrégats de {measures}, {first} – {last}</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases</source>
<translation>cas</translation>
</message>
<message>
<location filename="../../engine/publishing/findings.py" />
<source>cases of {name}</source>
<translation>cas de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/first_page.py" />
<source>1 more finding follows this page.</source>
<translation>{n} autre constat suit cette page.</translation>
</message>
<message>
<location filename="../../engine/publishing/first_page.py" />
<source>{n} more findings follow this page.</source>
<translation>{n} autres constats suivent cette page.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>“{path}” cannot be written in that format.</source>
<translation>« {path} » ne peut pas être écrit dans ce format.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>End its name with one of: {suffixes}. Only a .gpkg takes a layer's name.</source>
<translation>Terminez son nom par l’un de ceux-ci : {suffixes}. Seul un .gpkg accepte un nom de couche.</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>not all of it was written, perhaps for lack of space</source>
<translation>tout n’a pas été écrit, peut-être faute de place</translation>
</message>
<message>
<location filename="../../engine/publishing/frames.py" />
<source>“{path}” could not hold every name and value as it is; a GeoPackage can. {details}</source>
<translation>« {path} » n’a pas pu garder tels quels tous les noms et valeurs ; un GeoPackage le peut. {details}</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The most unusual group, which is not significant</source>
<translation>Le groupe le plus atypique, qui n’est pas significatif</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Cluster {rank}: {sentence}</source>
<translation>Agrégat {rank} : {sentence}</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Chart</source>
<translation>Graphique</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Map of the clusters</source>
<translation>Carte des agrégats</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The other kinds of difference</source>
<translation>Les autres types de différence</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Cluster by cluster</source>
<translation>Agrégat par agrégat</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>The areas by name</source>
<translation>Les zones par leur nom</translation>
</message>
<message>
<location filename="../../engine/publishing/further_pages.py" />
<source>Only the first {n} are numbered here. The report lists all.</source>
<translation>Seuls les {n} premiers sont numérotés ici. Le rapport les liste tous.</translation>
</message>
<message>
<location filename="../../engine/publishing/large_excess.py" />
<source>{area} had about {n} more {cases} than expected ({observed} against {expected}).</source>
<translation>{area} a compté environ {n} {cases} de plus qu’attendu ({observed} contre {expected}).</translation>
</message>
<message>
<location filename="../../engine/publishing/large_excess.py" />
<source>{area} is in no high cluster, but had about {n} more {cases} than expected ({observed} against {expected}).</source>
<translation>{area} n’est dans aucun agrégat élevé, mais a compté environ {n} {cases} de plus qu’attendu ({observed} contre {expected}).</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Above the rest</source>
<translation>Au-dessus du reste</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Below the rest</source>
<translation>Au-dessous du reste</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Rising against the rest</source>
<translation>En hausse par rapport au reste</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Falling against the rest</source>
<translation>En baisse par rapport au reste</translation>
</message>
<message>
<location filename="../../engine/publishing/map_key.py" />
<source>Other pattern</source>
<translation>Autre profil</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Further clusters overlap no stronger one, and are judged by the same maps.</source>
<translation>Les agrégats suivants n’en recouvrent aucun plus fort, et sont jugés sur les mêmes cartes.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each further cluster comes from a new scan without the earlier ones.</source>
<translation>Chaque agrégat suivant vient d’une nouvelle analyse sans les précédents.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Of the significant windows, the set without overlap that holds the most evidence is reported. Touching windows that differ in the same way are joined; this adds no test.</source>
<translation>Parmi les fenêtres significatives, on rapporte l’ensemble sans recouvrement qui réunit le plus d’indices. Les fenêtres contiguës qui diffèrent de la même façon sont réunies ; cela n’ajoute aucun test.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The data on {variables} in {n} areas were searched for clusters. They cover {axis}. The method was the scan statistic “{method}” of SigFSS for QGIS {version}.</source>
<translation>Des agrégats ont été cherchés dans les données de {variables} de {n} zones. Elles couvrent {axis}. La méthode était la statistique de balayage « {method} » de SigFSS pour QGIS {version}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Missing values ({n}) were interpolated.</source>
<translation>Les valeurs manquantes ({n}) ont été interpolées.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the totals and the whole map's share at each time.</source>
<translation>Les cas attendus venaient des totaux et de la proportion de toute la carte à chaque date.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the totals and the whole map's overall share.</source>
<translation>Les cas attendus venaient des totaux et de la proportion globale de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The cases were expected to be spread evenly over time.</source>
<translation>Les cas étaient attendus uniformément dans le temps.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases were supplied, and scaled to the observed total.</source>
<translation>Les cas attendus étaient fournis, et ont été ramenés au total observé.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the population and the whole map's rates at each time.</source>
<translation>Les cas attendus venaient de la population et des taux de toute la carte à chaque date.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Expected cases came from the population and the whole map's overall rates.</source>
<translation>Les cas attendus venaient de la population et des taux globaux de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The analysis was adjusted for {names}.</source>
<translation>L’analyse a été ajustée sur {names}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Rates are crude.</source>
<translation>Les taux sont bruts.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{shapes} held at most {limits}; small ones were centred on every area, and large ones on an evenly spread subset (thinned windows).</source>
<translation>Les fenêtres ({shapes}) contenaient au plus {limits}. Les petites étaient centrées sur chaque zone, les grandes sur un sous-ensemble bien réparti (fenêtres allégées).</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Windows of more than {n} areas were made of blocks of neighbours.</source>
<translation>Les fenêtres de plus de {n} zones étaient faites de blocs de voisins.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over periods of up to {length}, the long ones at wider steps (thinned periods). The start and end of each cluster were then searched for step by step.</source>
<translation>Chacune a été essayée sur des périodes d’au plus {length}, les longues à pas plus larges (périodes allégées). Le début et la fin de chaque agrégat ont ensuite été cherchés pas à pas.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over every period of up to {length} that is still going on.</source>
<translation>Chacune a été essayée sur toute période encore en cours d’au plus {length}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each was tried over every period of up to {length}.</source>
<translation>Chacune a été essayée sur toute période d’au plus {length}.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the population</source>
<translation>{n} % de la population</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the expected cases</source>
<translation>{n} % des cas attendus</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the people</source>
<translation>{n} % des personnes</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>a radius of {n} km</source>
<translation>un rayon de {n} km</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>a radius of {n} map units</source>
<translation>un rayon de {n} unités de carte</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n}% of the areas</source>
<translation>{n} % des zones</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>{n} areas</source>
<translation>{n} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>P-values come from {maps} (seed {seed}), and allow for the search over all these windows. Clusters with p ≤ {alpha} are reported.</source>
<translation>Les valeurs p viennent de {maps} (graine {seed}), et tiennent compte de la recherche parmi toutes ces fenêtres. Les agrégats avec p ≤ {alpha} sont rapportés.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Of {n} maps that were planned, the rest were skipped once it was plain that no window is significant (Besag and Clifford's sequential p-value).</source>
<translation>Sur {n} cartes prévues, les dernières ont été omises dès qu’il était clair qu’aucune fenêtre n’est significative (valeur p séquentielle de Besag et Clifford).</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Very small p-values were also estimated from a Gumbel fit to those maps.</source>
<translation>Les très petites valeurs p ont aussi été estimées par une loi de Gumbel ajustée à ces cartes.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>The recurrence interval is the length of a time step divided by the p-value.</source>
<translation>L’intervalle de récurrence est la durée d’un pas de temps divisée par la valeur p.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each cluster was tested again with spatial autocorrelation filtered out.</source>
<translation>Chaque agrégat a été testé de nouveau après filtrage de l’autocorrélation spatiale.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>No reported window has more than {n} areas.</source>
<translation>Aucune fenêtre rapportée n’a plus de {n} zones.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>That holds for each term; a finding that a stronger one explains was left out.</source>
<translation>Cela vaut pour chaque terme ; un constat qu’un plus fort explique a été écarté.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Outlines were then refined area by area; a p-value belongs to the window that was tested, and the other figures to its outline.</source>
<translation>Les contours ont ensuite été affinés zone par zone. Une valeur p se rapporte à la fenêtre testée, et les autres chiffres à son contour.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Clusters are described against the areas in no cluster.</source>
<translation>Les agrégats sont décrits par rapport aux zones hors de tout agrégat.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Each cluster is described against all other areas.</source>
<translation>Chaque agrégat est décrit par rapport à toutes les autres zones.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Shares have exact binomial limits.</source>
<translation>Les proportions ont des intervalles binomiaux exacts.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Ratios of observed to expected cases have exact Poisson limits.</source>
<translation>Les ratios des cas observés aux cas attendus ont des intervalles de Poisson exacts.</translation>
</message>
<message>
<location filename="../../engine/publishing/methods_text.py" />
<source>Rates were directly standardised by age ({standard}), with Dobson's limits.</source>
<translation>Les taux ont été standardisés sur l’âge par la méthode directe ({standard}), avec les intervalles de Dobson.</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>the whole map</source>
<translation>toute la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} areas including {places}</source>
<translation>{n} zones dont {places}</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} areas around {place}</source>
<translation>{n} zones autour de {place}</translation>
</message>
<message>
<location filename="../../engine/publishing/naming.py" />
<source>{n} of the {place}</source>
<translation>{n} des {place}</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A p-value is the share of random maps with a cluster at least as strong. The smaller it is, the less likely chance.</source>
<translation>Une valeur p est la part des cartes aléatoires qui ont un agrégat au moins aussi fort. Plus elle est petite, moins le hasard est probable.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A p-value says how often the map's usual ups and downs would give a cluster at least as strong. The smaller it is, the less likely chance.</source>
<translation>Une valeur p dit à quelle fréquence les variations habituelles de la carte donneraient un agrégat au moins aussi fort. Plus elle est petite, moins le hasard est probable.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures in brackets are 95% limits. They are too narrow, because a cluster is found by searching for the extreme.</source>
<translation>Les chiffres entre parenthèses sont des intervalles de confiance (IC) à 95 %. Ils sont trop étroits, car un agrégat se trouve en cherchant l’extrême.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The 95% limits are too narrow, because a cluster is found by searching for the extreme.</source>
<translation>Les intervalles de confiance (IC) à 95 % sont trop étroits, car un agrégat se trouve en cherchant l’extrême.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The counts on this map vary more than chance alone would make them, so some places would stand out anyway. Judge them by their ratios more than by their p-values.</source>
<translation>Les effectifs de cette carte varient plus que par le seul hasard : certains lieux ressortiraient de toute façon. Jugez-les sur leurs ratios plus que sur leurs valeurs p.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Later clusters' expected cases come from the map without the earlier ones.</source>
<translation>Les cas attendus des agrégats suivants viennent de la carte sans les précédents.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Outlines were redrawn after the test around the areas that differ most, so their figures overstate the difference.</source>
<translation>Les contours ont été retracés après le test autour des zones qui diffèrent le plus : leurs chiffres exagèrent donc la différence.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures are averages of areas, each weighted by its population.</source>
<translation>Les chiffres sont des moyennes de zones, chacune pondérée par sa population.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>The figures are averages of areas, each of which counts once.</source>
<translation>Les chiffres sont des moyennes de zones, dont chacune compte une fois.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>This result holds no counts, so small ones could not be hidden.</source>
<translation>Ce résultat ne contient pas d’effectifs : les petits n’ont donc pas pu être masqués.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>If the values are rates, small counts behind them are not hidden.</source>
<translation>Si les valeurs sont des taux, les petits effectifs qu’elles recouvrent ne sont pas masqués.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>“By chance” is how often chance alone would give such a signal.</source>
<translation>« Par hasard » dit à quelle fréquence le hasard seul donnerait un tel signal.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>A “distinct” cluster is more than the usual likeness of neighbours would give; any other is a real difference within a regional pattern.</source>
<translation>Un agrégat « distinct » dépasse ce que donnerait la ressemblance habituelle entre voisins. Tout autre est une vraie différence au sein d’un motif régional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases are those given with the data, scaled to the map's total.</source>
<translation>Les cas attendus sont ceux fournis avec les données, ramenés au total de la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases follow the whole map's rates at the same time, so a rise everywhere is no excess.</source>
<translation>Les cas attendus suivent les taux de toute la carte à la même date : une hausse partout n’est donc pas un excès.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Expected cases follow the whole map's overall rates.</source>
<translation>Les cas attendus suivent les taux globaux de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>One unit more of {covariate} goes with {estimate} times the rate of {measure} (95% limits {low} to {high}).</source>
<translation>Une unité de plus de {covariate} va avec un taux de {measure} multiplié par {estimate} (IC à 95 % : {low} à {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>One unit more of {covariate} goes with a change of {estimate} in {measure} (95% limits {low} to {high}).</source>
<translation>Une unité de plus de {covariate} va avec une variation de {estimate} pour {measure} (IC à 95 % : {low} à {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>No cluster stands out from a smooth map, on which neighbours are simply alike. The differences are real: publish them as a regional pattern, not as distinct clusters.</source>
<translation>Aucun agrégat ne ressort d’une carte lisse, où les voisins se ressemblent simplement. Les différences sont réelles : publiez-les comme un motif régional, et non comme des agrégats distincts.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Cluster {ranks} also stands out from a smooth map, on which neighbours are simply alike: publish it as a distinct cluster.</source>
<translation>L’agrégat {ranks} ressort aussi d’une carte lisse, où les voisins se ressemblent simplement : publiez-le comme un agrégat distinct.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Clusters {ranks} also stand out from a smooth map, on which neighbours are simply alike: publish them as distinct clusters.</source>
<translation>Les agrégats {ranks} ressortent aussi d’une carte lisse, où les voisins se ressemblent simplement : publiez-les comme des agrégats distincts.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Publish the other significant ones as real differences within a regional pattern.</source>
<translation>Publiez les autres agrégats significatifs comme de vraies différences au sein d’un motif régional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Publish the rest as real differences within a regional pattern.</source>
<translation>Publiez les autres comme de vraies différences au sein d’un motif régional.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Analysis: SigFSS for QGIS {version}.</source>
<translation>Analyse : SigFSS pour QGIS {version}.</translation>
</message>
<message>
<location filename="../../engine/publishing/notes.py" />
<source>Source: {source}.</source>
<translation>Source : {source}.</translation>
</message>
<message>
<location filename="../../engine/publishing/palette.py" />
<source>Darker: further from the other areas. ↑ rising, ↓ falling against them</source>
<translation>Plus foncé : plus loin des autres zones. ↑ en hausse, ↓ en baisse par rapport à elles</translation>
</message>
<message>
<location filename="../../engine/publishing/palette.py" />
<source>Darker: further from the other areas</source>
<translation>Plus foncé : plus loin des autres zones</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher</source>
<translation>plus élevé</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower</source>
<translation>plus bas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>above the typical area</source>
<translation>au-dessus de la zone type</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>below the typical area</source>
<translation>au-dessous de la zone type</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rising against the rest</source>
<translation>en hausse par rapport au reste</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>falling against the rest</source>
<translation>en baisse par rapport au reste</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>excess for a time</source>
<translation>excès passager</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>dip for a time</source>
<translation>creux passager</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower for a time</source>
<translation>plus bas un temps</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier peak</source>
<translation>pic plus précoce</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later peak</source>
<translation>pic plus tardif</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>more variable</source>
<translation>plus variable</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>less variable</source>
<translation>moins variable</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>larger swings</source>
<translation>vagues plus fortes</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>smaller swings</source>
<translation>vagues plus faibles</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>one variable leads</source>
<translation>une variable en avance</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>variables move together</source>
<translation>variables plus liées</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>variables move apart</source>
<translation>variables moins liées</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher grades</source>
<translation>grades plus élevés</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower grades</source>
<translation>grades plus bas</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>a different mix</source>
<translation>autre répartition</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>different course</source>
<translation>autre évolution</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>mixed</source>
<translation>mixte</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>higher, gap widening</source>
<translation>plus élevé, écart croissant</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>lower, gap widening</source>
<translation>plus bas, écart croissant</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier season</source>
<translation>saison plus précoce</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later season</source>
<translation>saison plus tardive</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>stronger season</source>
<translation>saison plus forte</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>weaker season</source>
<translation>saison plus faible</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>earlier waves</source>
<translation>vagues plus précoces</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>later waves</source>
<translation>vagues plus tardives</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>more erratic</source>
<translation>plus irrégulier</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>steadier</source>
<translation>plus régulier</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>shortfall for a time</source>
<translation>déficit passager</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose faster than elsewhere</source>
<translation>a augmenté plus vite qu’ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose while the rest did not</source>
<translation>a augmenté, contrairement au reste de la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell more slowly than elsewhere</source>
<translation>a baissé plus lentement qu’ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell faster than elsewhere</source>
<translation>a baissé plus vite qu’ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>fell while the rest did not</source>
<translation>a baissé, contrairement au reste de la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>rose more slowly than elsewhere</source>
<translation>a augmenté plus lentement qu’ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was {gap} higher. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} avait un niveau supérieur de {gap}. La moyenne était de {inside} contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was {gap} lower. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} avait un niveau inférieur de {gap}. La moyenne était de {inside} contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was above that of the typical area. It was {inside} against {outside}</source>
<translation>{what} dépassait le niveau de la zone type. On trouvait {inside} contre {outside}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was below that of the typical area. It was {inside} against {outside}</source>
<translation>{what} était sous le niveau de la zone type. On trouvait {inside} contre {outside}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there was an excess {during}. In that time {what} averaged {inside} against {outside} {elsewhere}</source>
<translation>il y a eu un excès {during}. Sur cette période, {what} valait en moyenne {inside} contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there was a dip {during}. In that time {what} averaged {inside} against {outside} {elsewhere}</source>
<translation>il y a eu un creux {during}. Sur cette période, {what} valait en moyenne {inside} contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} was lower {during}. It averaged {inside} against {outside} {elsewhere}</source>
<translation>{what} avait un niveau plus bas {during}. La moyenne était de {inside} contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} varied more over time. A typical swing was {inside}, against {outside} {elsewhere}</source>
<translation>{what} a davantage varié au fil du temps. Un écart typique était de {inside}, contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} varied less over time. A typical swing was {inside}, against {outside} {elsewhere}</source>
<translation>{what} a moins varié au fil du temps. Un écart typique était de {inside}, contre {outside} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were more {cases} than expected</source>
<translation>il y a eu plus de {cases} qu’attendu</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were fewer {cases} than expected</source>
<translation>il y a eu moins de {cases} qu’attendu</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {cases} was higher than expected</source>
<translation>la proportion de {cases} était plus élevée qu’attendu</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {cases} was lower than expected</source>
<translation>la proportion de {cases} était plus basse qu’attendu</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>above its usual for a time</source>
<translation>un temps au-dessus de son habitude</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>below its usual for a time</source>
<translation>un temps au-dessous de son habitude</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>elsewhere</source>
<translation>ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>outside the clusters</source>
<translation>hors des agrégats</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the adjusted share of {name}</source>
<translation>la proportion ajustée de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the share of {name}</source>
<translation>la proportion de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the adjusted rate of {name}</source>
<translation>le taux ajusté de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the rate of {name}</source>
<translation>le taux de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the ratio of observed to expected {name}</source>
<translation>le ratio observés/attendus de {name}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the number of {name} in an area</source>
<translation>le nombre de {name} par zone</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{name} (adjusted)</source>
<translation>{name} (après ajustement)</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{finding}. The figures are hidden, to protect counts under {n}</source>
<translation>{finding}. Les chiffres sont masqués, pour protéger les effectifs inférieurs à {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{n} points</source>
<translation>{n} points</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>throughout</source>
<translation>sur toute la période</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the number of {cases} was 1 where {expected} were expected. That is a ratio of {ratio} (95% limits {low} to {high})</source>
<translation>le nombre de {cases} était de 1 alors qu’on en attendait {expected}. C’est un ratio de {ratio} (IC à 95 % : {low} à {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>there were {observed} {cases} where {expected} were expected. That is a ratio of {ratio} (95% limits {low} to {high})</source>
<translation>on a compté {observed} {cases} alors qu’on en attendait {expected}. C’est un ratio de {ratio} (IC à 95 % : {low} à {high})</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{n} times as high</source>
<translation>{n} fois plus</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>level</source>
<translation>à égalité</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{gap} above</source>
<translation>{gap} au-dessus</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{gap} below</source>
<translation>{gap} au-dessous</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>moved differently than elsewhere</source>
<translation>a évolué autrement qu’ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} {moved}. It went from {early} {then} to {late} {now}. That compares with a change from {before} to {after} {elsewhere}</source>
<translation>{what} {moved}. On est passé de {early} {then} à {late} {now}. En comparaison, on est passé de {before} à {after} {elsewhere}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} peaked earlier. It reached {inside} {own}. The peak {elsewhere} was {outside}, {other}</source>
<translation>{what} a culminé plus tôt. Le pic a atteint {inside} {own}. Le pic {elsewhere} était de {outside}, {other}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} peaked later. It reached {inside} {own}. The peak {elsewhere} was {outside}, {other}</source>
<translation>{what} a culminé plus tard. Le pic a atteint {inside} {own}. Le pic {elsewhere} était de {outside}, {other}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{what} took a different course than elsewhere, with no simple pattern</source>
<translation>{what} a suivi une autre évolution qu’ailleurs, sans profil simple</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>{text}. Taken together, the areas range from {lowest} {low} to {highest} {high}</source>
<translation>{text}. Prises ensemble, les zones vont de {lowest} {low} à {highest} {high}</translation>
</message>
<message>
<location filename="../../engine/publishing/patterns.py" />
<source>the pattern of {cases} was “{pattern}”</source>
<translation>le profil de {cases} était « {pattern} »</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>No</source>
<translation>Non</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<location filename="../../engine/publishing/report/applied_settings.py" />
<source>{first} … {last} ({n} fields)</source>
<translation>{first} … {last} ({n} champs)</translation>
</message>
<message>
<location filename="../../engine/publishing/report/notebook.py" />
<source>Read before you publish</source>
<translation>À lire avant de publier</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Writing the report</source>
<translation>Écriture du rapport</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Left out for lack of data:</source>
<translation>Écartées faute de données :</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>For the analyst</source>
<translation>Pour l’analyste</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Effects that were taken out</source>
<translation>Effets retirés</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Could it be chance?</source>
<translation>Serait-ce le hasard ?</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>The windows that were tested</source>
<translation>Les fenêtres testées</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Settings</source>
<translation>Réglages</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Finished</source>
<translation>Terminé</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<location filename="../../engine/publishing/report/page.py" />
<source>Methods</source>
<translation>Méthodes</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 period stands out</source>
<translation>1 période ressort</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No period stands out</source>
<translation>Aucune période ne ressort</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No significant cluster among {areas} areas</source>
<translation>Aucun agrégat significatif parmi {areas} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 regional difference among {areas} areas</source>
<translation>{n} différence régionale parmi {areas} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} regional differences among {areas} areas</source>
<translation>{n} différences régionales parmi {areas} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 cluster among {areas} areas</source>
<translation>{n} agrégat parmi {areas} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} clusters among {areas} areas</source>
<translation>{n} agrégats parmi {areas} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{text}; 1 that may be chance is listed</source>
<translation>{text} ; {n}, peut-être dû au hasard, est listé</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{text}; {n} that may be chance are listed</source>
<translation>{text} ; {n}, peut-être dus au hasard, sont listés</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{measure}: {note}</source>
<translation>{measure} : {note}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>adjusted for {names}</source>
<translation>ajusté sur {names}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>against the expected cases</source>
<translation>par rapport aux cas attendus</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>as given, not adjusted here</source>
<translation>tel que fourni, sans ajustement ici</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>crude rates</source>
<translation>taux bruts</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>crude shares</source>
<translation>proportions brutes</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind}, 1 area, p = {p}</source>
<translation>Agrégat {rank} : {kind}, 1 zone, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind} in {few} of {n} areas, p = {p}</source>
<translation>Agrégat {rank} : {kind} dans {few} zones sur {n}, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Cluster {rank}: {kind}, {n} areas, p = {p}</source>
<translation>Agrégat {rank} : {kind}, {n} zones, p = {p}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No cluster of up to {n} areas stands out</source>
<translation>Aucun agrégat de {n} zones au plus ne ressort</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No single area stands out</source>
<translation>Aucune zone isolée ne ressort</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>No group of neighbouring areas differs from the rest by more than chance could explain.</source>
<translation>Aucun groupe de zones voisines ne diffère du reste plus que le hasard ne peut l’expliquer.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This does not prove that all areas are alike: a weak cluster can go unnoticed.</source>
<translation>Cela ne prouve pas que toutes les zones se ressemblent : un agrégat faible peut passer inaperçu.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Around no site do the areas differ by more than chance could explain.</source>
<translation>Autour d’aucun site les zones ne diffèrent plus que le hasard ne peut l’expliquer.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>A weak cluster can go unnoticed, and other places were not tested.</source>
<translation>Un agrégat faible peut passer inaperçu, et les autres lieux n’ont pas été testés.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Nowhere are there {sought} to a degree that chance could not explain.</source>
<translation>Nulle part on ne trouve {sought} à un point que le hasard ne pourrait expliquer.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In no period are there {sought} to a degree that chance could not explain.</source>
<translation>À aucune période on ne trouve {sought} à un point que le hasard ne pourrait expliquer.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This does not prove that all periods are alike.</source>
<translation>Cela ne prouve pas que toutes les périodes se ressemblent.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Around no site are there {sought} to a degree that chance could not explain.</source>
<translation>Autour d’aucun site on ne trouve {sought} à un point que le hasard ne pourrait expliquer.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Larger ones may exist: the report was limited to that size.</source>
<translation>Il peut en exister de plus grands : le rapport a été limité à cette taille.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>That was plain after {n} of the {all} permutations, so the rest were not run.</source>
<translation>C’était clair après {n} des {all} permutations : les autres n’ont donc pas été faites.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>The most unusual is {place}. Its p-value of {p} is above the level of {alpha}.</source>
<translation>Le plus atypique : {place}. Sa valeur p de {p} dépasse le seuil de {alpha}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In {place}, {clauses}</source>
<translation>Dans {place}, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>On {place}, {clauses}</source>
<translation>Sur {place}, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Also, {clauses}</source>
<translation>De plus, {clauses}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>The cluster has {n} areas; the others show that much less, or not at all.</source>
<translation>L’agrégat compte {n} zones ; les autres le montrent bien moins, ou pas du tout.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{p} (Gumbel estimate {gumbel})</source>
<translation>{p} (estimation de Gumbel {gumbel})</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{others} For the whole cluster, {p}.</source>
<translation>{others} Pour tout l’agrégat, {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>This may well be chance: {p}.</source>
<translation>Ce peut bien être le hasard : {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Chance is an unlikely explanation: {p}.</source>
<translation>Le hasard est une explication peu probable : {p}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Chance alone would give such a signal {interval}.</source>
<translation>Le hasard seul donnerait un tel signal {interval}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It lies around the site “{site}”, along the network.</source>
<translation>Il se trouve autour du site « {site} », le long du réseau.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It is the area nearest to the site “{site}”.</source>
<translation>C’est la zone la plus proche du site « {site} ».</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its areas have their centres within {far} of the site “{site}”.</source>
<translation>Les centres de ses zones sont à moins de {far} du site « {site} ».</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Much of that difference is there in the rest of the series too.</source>
<translation>Une bonne part de cette différence existe aussi dans le reste de la série.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In all its areas {cases}.</source>
<translation>Dans toutes ses zones, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Over the whole series {cases}.</source>
<translation>Sur toute la série, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>In all its areas, over the whole series, {cases}.</source>
<translation>Dans toutes ses zones, sur toute la série, {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its total shows no clear excess: {cases}.</source>
<translation>Son total ne montre pas d’excès net : {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Its total shows no clear shortfall: {cases}.</source>
<translation>Son total ne montre pas de déficit net : {cases}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>There, {name} swung {ratio} times as much from one time to the next.</source>
<translation>Là, {name} a varié {ratio} fois plus d’une date à la suivante.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>There, {name} swung only {percent}% as much from one time to the next.</source>
<translation>Là, {name} n’a varié d’une date à la suivante qu’à hauteur de {percent} % du reste.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>1 time step</source>
<translation>{n} pas de temps</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>{n} time steps</source>
<translation>{n} pas de temps</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>at most once in {interval}</source>
<translation>au plus une fois en {interval}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>about once in {interval}</source>
<translation>environ une fois en {interval}</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It also stands out from a smooth map (p = {p}): it is a distinct cluster.</source>
<translation>Il ressort aussi d’une carte lisse (p = {p}) : c’est un agrégat distinct.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>It does not stand out from a smooth map (p = {p}): it is part of a wider regional pattern.</source>
<translation>Il ne ressort pas d’une carte lisse (p = {p}) : il fait partie d’un motif régional plus large.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Mean population: {n}.</source>
<translation>Population moyenne : {n}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against the other times: {risk}.</source>
<translation>Risque relatif par rapport au reste du temps : {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Crude rate: {inside}, against {outside} at other times.</source>
<translation>Taux brut : {inside}, contre {outside} le reste du temps.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against all other places and times: {risk}.</source>
<translation>Risque relatif par rapport à tous les autres lieux et périodes : {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Relative risk against the rest of the map: {risk}.</source>
<translation>Risque relatif par rapport au reste de la carte : {risk}.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Crude rate: {inside}, against {outside} on the rest of the map.</source>
<translation>Taux brut : {inside}, contre {outside} sur le reste de la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/sentences.py" />
<source>Age-standardised rate ({standard}): {rate} (95% limits {low} to {high}).</source>
<translation>Taux standardisé sur l’âge ({standard}) : {rate} (IC à 95 % : {low} à {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its own estimate</source>
<translation>Colorer chaque zone selon sa propre estimation</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its ratio</source>
<translation>Colorer chaque zone selon son ratio</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Shade each area by its difference</source>
<translation>Colorer chaque zone selon sa différence</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Hidden, to protect counts under {n}</source>
<translation>Masqué, pour protéger les effectifs inférieurs à {n}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Days later than the map</source>
<translation>Jours de retard sur la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Time steps later than the map</source>
<translation>Pas de temps de retard sur la carte</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Gain on the map over the whole series</source>
<translation>Gain par rapport à la carte sur toute la série</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Observed over expected cases, {period}</source>
<translation>Cas observés sur cas attendus, {period}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>Each area's average, against the median of {typical}</source>
<translation>La moyenne de chaque zone, par rapport à la médiane de {typical}</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>{value} or less</source>
<translation>{value} ou moins</translation>
</message>
<message>
<location filename="../../engine/publishing/shading.py" />
<source>{value} or more</source>
<translation>{value} ou plus</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the grades were higher</source>
<translation>les grades étaient plus élevés</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the grades were lower</source>
<translation>les grades étaient plus bas</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the mix of categories differed</source>
<translation>la répartition des catégories différait</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>where {share} was expected</source>
<translation>alors qu’on attendait {share}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>against {share} elsewhere</source>
<translation>contre {share} ailleurs</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>against {share} at other times</source>
<translation>contre {share} le reste du temps</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>the share of {name} was {share}, {against}. That is {cases} of {total}</source>
<translation>la proportion de {name} était de {share}, {against}. Cela fait {cases} sur {total}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>“{name}”</source>
<translation>« {name} »</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}), against {other} on the rest of the map.</source>
<translation>{share} (IC à 95 % : {low} à {high}), contre {other} sur le reste de la carte.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}), against {other} at other times.</source>
<translation>{share} (IC à 95 % : {low} à {high}), contre {other} le reste du temps.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{share} (95% limits {low} to {high}).</source>
<translation>{share} (IC à 95 % : {low} à {high}).</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Another {share} were “{name}”, {against}</source>
<translation>Par ailleurs, {share} étaient « {name} », {against}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Of {total}, {share} were “{name}”, {against}</source>
<translation>Sur {total}, {share} étaient « {name} », {against}</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>{name} ({observed} against {expected} expected)</source>
<translation>{name} ({observed} contre {expected} attendus)</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>Every stream carries it: {names}.</source>
<translation>Toutes les sources le portent : {names}.</translation>
</message>
<message>
<location filename="../../engine/publishing/shares.py" />
<source>It is carried by {names}, and hardly or not at all by {others}.</source>
<translation>Il est porté par {names}, et peu ou pas du tout par {others}.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>Run the scan again.</source>
<translation>Relancez l’analyse.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>The result that is stored with this layer is damaged.</source>
<translation>Le résultat enregistré avec cette couche est endommagé.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>The result that is stored with this layer comes from a newer version of SigFSS.</source>
<translation>Le résultat enregistré avec cette couche vient d’une version plus récente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/publishing/stored_format.py" />
<source>Update the plugin to see it.</source>
<translation>Mettez l’extension à jour pour le voir.</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>No data</source>
<translation>Pas de données</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not scanned</source>
<translation>Non analysé</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>No significant cluster (p = {p})</source>
<translation>Aucun agrégat significatif (p = {p})</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not in a cluster</source>
<translation>Hors agrégat</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>Not in one of these clusters</source>
<translation>Hors de ces agrégats</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>This map shows: {term}.</source>
<translation>Cette carte montre : {term}.</translation>
</message>
<message>
<location filename="../../engine/publishing/styles.py" />
<source>{votes} of {n} methods</source>
<translation>{votes} sur {n} méthodes</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is higher than elsewhere {places}.</source>
<translation>Le niveau est plus élevé qu’ailleurs {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is lower than elsewhere {places}.</source>
<translation>Le niveau est plus bas qu’ailleurs {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There were more {cases} than expected {places}.</source>
<translation>Il y a eu plus de {cases} qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There were fewer {cases} than expected {places}.</source>
<translation>Il y a eu moins de {cases} qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The share of {cases} was higher than expected {places}.</source>
<translation>La proportion de {cases} était plus élevée qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The share of {cases} was lower than expected {places}.</source>
<translation>La proportion de {cases} était plus basse qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The grades were higher than expected {places}.</source>
<translation>Les grades étaient plus élevés qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The grades were lower than expected {places}.</source>
<translation>Les grades étaient plus bas qu’attendu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The mix of categories was unusual {places}.</source>
<translation>La répartition des catégories était inhabituelle {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is higher, and the gap is widening, {places}.</source>
<translation>Le niveau est plus élevé, et l’écart se creuse, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level is lower, and the gap is widening, {places}.</source>
<translation>Le niveau est plus bas, et l’écart se creuse, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Rates are above the typical area's, with no clear excess, {places}.</source>
<translation>Les taux dépassent ceux de la zone type, sans excès net, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Rates are below the typical area's, with no clear shortfall, {places}.</source>
<translation>Les taux sont sous ceux de la zone type, sans déficit net, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The trend is upward against the rest {places}.</source>
<translation>La tendance est à la hausse par rapport au reste {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The trend is downward against the rest {places}.</source>
<translation>La tendance est à la baisse par rapport au reste {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was an excess {places}.</source>
<translation>Il y a eu un excès {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was a dip {places}.</source>
<translation>Il y a eu un creux {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level was lower than elsewhere {places}.</source>
<translation>Le niveau était plus bas qu’ailleurs {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The peak came earlier {places}.</source>
<translation>Le pic est arrivé plus tôt {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The peak came later {places}.</source>
<translation>Le pic est arrivé plus tard {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The figures vary more over time {places}.</source>
<translation>Les chiffres varient davantage au fil du temps {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The figures vary less over time {places}.</source>
<translation>Les chiffres varient moins au fil du temps {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The waves are larger {places}.</source>
<translation>Les vagues sont plus fortes {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The waves are smaller {places}.</source>
<translation>Les vagues sont plus faibles {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season comes earlier {places}.</source>
<translation>La saison arrive plus tôt {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season comes later {places}.</source>
<translation>La saison arrive plus tard {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season is stronger {places}.</source>
<translation>La saison est plus forte {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The season is weaker {places}.</source>
<translation>La saison est plus faible {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level lay above the place's usual {places}.</source>
<translation>Le niveau était au-dessus de l’habitude du lieu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The level lay below the place's usual {places}.</source>
<translation>Le niveau était au-dessous de l’habitude du lieu {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>There was a shortfall {places}.</source>
<translation>Il y a eu un déficit {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>One variable runs ahead of another {places}.</source>
<translation>Une variable est en avance sur une autre {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Two variables move together more closely {places}.</source>
<translation>Deux variables évoluent plus étroitement ensemble {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Two variables move together less closely {places}.</source>
<translation>Deux variables évoluent moins étroitement ensemble {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The course differs, with no simple pattern, {places}.</source>
<translation>L’évolution diffère, sans profil simple, {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Some measures are higher and others lower {places}.</source>
<translation>Certaines mesures sont plus élevées et d’autres plus basses {places}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Nothing stands out among {n} areas</source>
<translation>Rien ne ressort parmi {n} zones</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>in {places}</source>
<translation>dans {places}</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Analysed on {day}</source>
<translation>Analyse du {day}</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The values look like counts, so a place may stand out just for its population.</source>
<translation>Les valeurs ressemblent à des effectifs : un lieu peut donc ressortir par sa seule population.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A finding shows where to look, not the cause.</source>
<translation>Un constat montre où regarder, et non la cause.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis adds up {measures} over the whole map, and compares periods {during}.</source>
<translation>Cette analyse additionne les données ({measures}) de toute la carte, et compare des périodes {during}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis compares {measures} in {n} areas.</source>
<translation>Cette analyse compare {n} zones, pour cette mesure : {measures}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>This analysis compares {measures} in {n} areas {during}.</source>
<translation>Cette analyse compare {n} zones {during}, pour cette mesure : {measures}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It looks only around {sites}.</source>
<translation>Elle ne cherche qu’autour de {sites}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It makes {n} findings that chance would not explain; a place can have several.</source>
<translation>Elle fait {n} constats que le hasard n’expliquerait pas ; un lieu peut en avoir plusieurs.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>It finds {n} places that differ by more than chance would explain.</source>
<translation>Elle trouve {n} lieux qui diffèrent plus que le hasard ne l’expliquerait.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Clusters of more than {n} areas are not reported.</source>
<translation>Les agrégats de plus de {n} zones ne sont pas rapportés.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>No other place stands out.</source>
<translation>Aucun autre lieu ne ressort.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The places with a p-value over {p} are listed, but may well be chance.</source>
<translation>Les lieux dont la valeur p dépasse {p} sont listés, mais peuvent bien être dus au hasard.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Cluster {ranks} differs outside its period too.</source>
<translation>L’agrégat {ranks} diffère aussi hors de sa période.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Clusters {ranks} differ outside their periods too.</source>
<translation>Les agrégats {ranks} diffèrent aussi hors de leurs périodes.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Age is allowed for only if the expected cases that came with the data do so.</source>
<translation>L’âge n’est pris en compte que si les cas attendus fournis avec les données le font.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {fields}.</source>
<translation>Ajusté sur {fields}.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {names}, but for nothing else.</source>
<translation>Ajusté sur {names}, et sur rien d’autre.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Adjusted for {names}, but not for age or anything else.</source>
<translation>Ajusté sur {names}, mais ni sur l’âge ni sur autre chose.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Not adjusted for age or anything else.</source>
<translation>Sans ajustement sur l’âge, ni sur autre chose.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>Each area is compared with its own past, which allows for what does not change.</source>
<translation>Chaque zone est comparée à son passé, ce qui tient compte de ce qui ne change pas.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A period may stand out just because the population has aged.</source>
<translation>Une période peut ressortir simplement parce que la population a vieilli.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>A place may stand out just because its people are older or younger.</source>
<translation>Un lieu peut ressortir simplement parce que sa population est plus âgée ou plus jeune.</translation>
</message>
<message>
<location filename="../../engine/publishing/summary.py" />
<source>The values are compared as they were given.</source>
<translation>Les valeurs sont comparées telles qu’elles ont été fournies.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>It is not known which row of “{table}” belongs to which area.</source>
<translation>On ne sait pas quelle ligne de « {table} » appartient à quelle zone.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>Choose the key of the areas and the key in the table: a code or name in both.</source>
<translation>Choisissez la clé des zones et la clé dans la table : un code ou un nom présent dans les deux.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{notice} That was taken to mean no cases.</source>
<translation>{notice} Cela a été pris pour zéro cas.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>1 of the {total} rows of “{table}” falls outside the areas of “{layer}”, or has no place, and was not counted.</source>
<translation>{n} des {total} lignes de « {table} » tombe hors des zones de « {layer} », ou n’a pas de position, et n’a pas été comptée.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{n} of the {total} rows of “{table}” fall outside the areas of “{layer}”, or have no place, and were not counted.</source>
<translation>{n} des {total} lignes de « {table} » tombent hors des zones de « {layer} », ou n’ont pas de position, et n’ont pas été comptées.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>1 row of “{table}” has no key and was not used.</source>
<translation>{n} ligne de « {table} » n’a pas de clé et n’a pas été utilisée.</translation>
</message>
<message>
<location filename="../../engine/reading/area_rows.py" />
<source>{n} rows of “{table}” have no key and were not used.</source>
<translation>{n} lignes de « {table} » n’ont pas de clé et n’ont pas été utilisées.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>feature {id}</source>
<translation>entité {id}</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>“{layer}” has {n} features, and a scan takes at most {most} areas.</source>
<translation>« {layer} » a {n} entités, et une analyse prend au plus {most} zones.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>Scan one region at a time, or merge small areas. If the layer repeats each area for each time, choose its time field.</source>
<translation>Analysez une région à la fois, ou fusionnez les petites zones. Si la couche répète chaque zone à chaque date, choisissez son champ de temps.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>{place} is empty.</source>
<translation>{place} est vide.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>Fill in the key, or filter that feature out.</source>
<translation>Complétez la clé, ou écartez cette entité par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>1 feature of “{layer}” has no geometry and was left out: {features}.</source>
<translation>{n} entité de « {layer} » n’a pas de géométrie et a été écartée : {features}.</translation>
</message>
<message>
<location filename="../../engine/reading/areas.py" />
<source>{n} features of “{layer}” have no geometry and were left out: {features}.</source>
<translation>{n} entités de « {layer} » n’ont pas de géométrie et ont été écartées : {features}.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>row {n}</source>
<translation>ligne {n}</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>time {n}</source>
<translation>temps {n}</translation>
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
<translation>Cette méthode ne peut pas utiliser cette exposition.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give a share its total or its controls. Categories add up to their own total.</source>
<translation>Donnez à une proportion son total ou ses témoins. Les catégories forment leur propre total.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>The values are not 1 for a case and 0 for a control, and have no total.</source>
<translation>Les valeurs ne sont pas 1 pour un cas et 0 pour un témoin, et n’ont pas de total.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give the total or the controls as the exposure.</source>
<translation>Donnez le total ou les témoins comme exposition.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>The network does not give the lengths of links among {n} areas.</source>
<translation>Le réseau ne donne pas les longueurs des liens entre {n} zones.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give a square matrix of lengths, with 0 where there is no link.</source>
<translation>Donnez une matrice carrée de longueurs, avec 0 là où il n’y a pas de lien.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>{name} is not an array of numbers ({error}).</source>
<translation>{name} n’est pas un tableau de nombres ({error}).</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>Give numbers only, with NaN where a value is missing.</source>
<translation>Ne donnez que des nombres, avec NaN là où une valeur manque.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>{name} has the shape {shape}.</source>
<translation>{name} a la forme {shape}.</translation>
</message>
<message>
<location filename="../../engine/reading/arrays.py" />
<source>It should be: {expected}.</source>
<translation>Il faudrait : {expected}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Old and new codes were given, but “{layer}” has no key.</source>
<translation>D’anciens et de nouveaux codes sont donnés, mais « {layer} » n’a pas de clé.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Choose the key of the areas (AREA_KEY).</source>
<translation>Choisissez la clé des zones (AREA_KEY).</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>None of the old and new codes ({codes}) is a key of “{layer}” ({keys}).</source>
<translation>Aucun des anciens et nouveaux codes ({codes}) n’est une clé de « {layer} » ({keys}).</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Link each old code to one that the map has.</source>
<translation>Reliez chaque ancien code à un code présent sur la carte.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>“{table}” does not have two columns of codes.</source>
<translation>« {table} » n’a pas deux colonnes de codes.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>Give a column of old codes and one of new ones, with a row for each change.</source>
<translation>Donnez une colonne d’anciens codes et une de nouveaux, avec une ligne par changement.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>These codes are scanned as one area: {groups}.</source>
<translation>Ces codes sont analysés comme une seule zone : {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/code_changes.py" />
<source>{n} areas are each made of several codes: {groups}.</source>
<translation>{n} zones sont chacune faites de plusieurs codes : {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Some look like the parts of {areas}, and can be joined to it.</source>
<translation>Certaines ressemblent aux parties de {areas}, et peuvent y être jointes.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Some look like the parts of {areas}, and can be joined to these.</source>
<translation>Certaines ressemblent aux parties de {areas}, et peuvent être jointes à ces zones.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/districts.py" />
<source>Join them</source>
<translation>Les joindre</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only up to {before}, and {others} only from {time} on.</source>
<translation>{code} n’a de valeurs que jusqu’à {before}, et {others} seulement à partir de {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only up to {before}, and {others} rises by as much in {time}.</source>
<translation>{code} n’a de valeurs que jusqu’à {before}, et {others} augmente d’autant ({time}).</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>{code} has values only from {time} on, and {others} falls by as much then.</source>
<translation>{code} n’a de valeurs qu’à partir de {time}, et {others} baisse alors d’autant.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>There are {n} more such changes.</source>
<translation>Il y a {n} autres changements de ce genre.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>Areas that were renamed, merged or split look so, and make false clusters. Old and new codes can join them.</source>
<translation>Des zones renommées, fusionnées ou scindées ont cet aspect, et créent de faux agrégats. Les anciens et nouveaux codes peuvent les joindre.</translation>
</message>
<message>
<location filename="../../engine/reading/borders/vanishing.py" />
<source>They are different areas</source>
<translation>Ce sont des zones différentes</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Only {read} of the {count} features of “{layer}” could be read.</source>
<translation>Seules {read} des {count} entités de « {layer} » ont pu être lues.</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Check that its file is whole, or that its connection holds. If features were deleted outside QGIS, reload the layer. Then run again.</source>
<translation>Vérifiez que son fichier est entier, ou que sa connexion tient. Si des entités ont été supprimées hors de QGIS, rechargez la couche. Puis relancez.</translation>
</message>
<message>
<location filename="../../engine/reading/completeness.py" />
<source>Only {read} features of “{layer}” were read, of about {count}. That count is an estimate, but if the connection was lost the result is of part of the data: run again.</source>
<translation>Seules {read} entités de « {layer} » ont été lues, sur environ {count}. Ce nombre est une estimation, mais si la connexion a été perdue, le résultat ne porte que sur une partie des données : relancez.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>A place takes two coordinates, not these: {fields}.</source>
<translation>Une position prend deux coordonnées, et non celles-ci : {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Choose the longitude and the latitude, or x and y.</source>
<translation>Choisissez la longitude et la latitude, ou x et y.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>No point of “{table}” lies in “{layer}”.</source>
<translation>Aucun point de « {table} » ne tombe dans « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Check the coordinate reference systems of both, and their filters.</source>
<translation>Vérifiez les systèmes de coordonnées des deux, et leurs filtres.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Rows are placed by “{x}” and “{y}”, in the system of “{layer}”.</source>
<translation>Les lignes sont placées par « {x} » et « {y} », dans le système de « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Rows are placed by “{x}” and “{y}”, as degrees (WGS 84).</source>
<translation>Les lignes sont placées par « {x} » et « {y} », en degrés (WGS 84).</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>By “{x}” and “{y}”, no row of “{table}” lies in “{layer}”.</source>
<translation>D’après « {x} » et « {y} », aucune ligne de « {table} » ne tombe dans « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Check that the two are not swapped. They must be degrees, or in the areas' own coordinate reference system. For another, add the table as a layer of points.</source>
<translation>Vérifiez que les deux ne sont pas inversées. Elles doivent être en degrés, ou dans le système de coordonnées des zones. Pour un autre, ajoutez la table comme couche de points.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>“{layer}” has points, so no case can lie inside its areas.</source>
<translation>« {layer} » contient des points : aucun cas ne peut tomber dans ses zones.</translation>
</message>
<message>
<location filename="../../engine/reading/coordinates.py" />
<source>Choose a layer of polygons, or a key for the areas and one for the cases.</source>
<translation>Choisissez une couche de polygones, ou une clé pour les zones et une pour les cas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” holds small counts but no 0, so absent rows were taken to mean no cases. Say what blanks mean (BLANKS) to confirm or to change that.</source>
<translation>« {table} » contient de petits effectifs mais aucun 0 : les lignes absentes ont donc été prises pour zéro cas. Dites ce que signifient les vides (BLANKS) pour le confirmer ou le changer.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” has no 0, and {share}% of its counts are dashes, empty cells or absent rows.</source>
<translation>« {table} » n’a aucun 0, et {share} % de ses effectifs sont des tirets, des cellules vides ou des lignes absentes.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>If these mean no cases, say so: taken as not known, they make the rates too high.</source>
<translation>S’ils signifient zéro cas, dites-le : pris pour inconnus, ils rendent les taux trop élevés.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>The people of absent rows must then come from a table of their own.</source>
<translation>La population des lignes absentes doit alors venir d’une table à part.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Its smallest count is {least}: if smaller ones were withheld, state the threshold (SUPPRESSED_BELOW).</source>
<translation>Son plus petit effectif est {least} : si de plus petits ont été masqués, indiquez le seuil (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” lacks rows for some groups ({groups}) in {areas}.</source>
<translation>Il manque dans « {table} » des lignes pour certains groupes ({groups}) dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Those time steps count as missing there. If absent rows mean no cases, say so.</source>
<translation>Ces dates y comptent comme manquantes. Si les lignes absentes signifient zéro cas, dites-le.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Unless these had no cases, the sums there are too low, and can make up a false cluster.</source>
<translation>À moins qu’ils n’aient eu aucun cas, les sommes y sont trop basses, et peuvent créer un faux agrégat.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 withheld count of “{table}” ({share}%) was drawn at random below its threshold. Figures that include it are estimates.</source>
<translation>{n} effectif masqué de « {table} » ({share} %) a été tiré au hasard sous son seuil. Les chiffres qui l’incluent sont des estimations.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} withheld counts of “{table}” ({share}%) were drawn at random below their threshold. They follow the whole map's rates, so they make no cluster but can weaken one. Figures that include them are estimates.</source>
<translation>{n} effectifs masqués de « {table} » ({share} %) ont été tirés au hasard sous leur seuil. Ils suivent les taux de toute la carte : ils ne créent pas d’agrégat, mais peuvent en affaiblir un. Les chiffres qui les incluent sont des estimations.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 count of “{table}” is withheld, and was taken as not known. If it is a small one, state the threshold (SUPPRESSED_BELOW).</source>
<translation>{n} effectif de « {table} » est masqué, et a été pris pour inconnu. S’il est petit, indiquez le seuil (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} counts of “{table}” are withheld, and were taken as not known, which can make a false cluster. If they are the small ones, state the threshold (SUPPRESSED_BELOW).</source>
<translation>{n} effectifs de « {table} » sont masqués, et ont été pris pour inconnus, ce qui peut créer un faux agrégat. Si ce sont les petits, indiquez le seuil (SUPPRESSED_BELOW).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>1 sum of rows of “{table}” has a withheld part, and was taken as not known.</source>
<translation>{n} somme de lignes de « {table} » a une partie masquée, et a été prise pour inconnue.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>{n} sums of rows of “{table}” have a withheld part, and were taken as not known, which can make a false cluster. Scan the table by its own time steps and groups, or get the sums from the publisher.</source>
<translation>{n} sommes de lignes de « {table} » ont une partie masquée, et ont été prises pour inconnues, ce qui peut créer un faux agrégat. Analysez la table selon ses propres dates et groupes, ou demandez les sommes à l’éditeur des données.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>“{table}” has no count at all for {times}, where about {usual} cases are usual. These time steps were taken to have few or none: check that no data is lacking.</source>
<translation>« {table} » n’a aucun effectif pour {times}, alors qu’il y a d’ordinaire environ {usual} cas. Ces dates ont été prises pour en avoir peu ou pas : vérifiez qu’il ne manque pas de données.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/blanks.py" />
<source>Areas that have no row in “{table}” were taken to have no cases, though many would be expected in {areas}. If the table does not cover them, filter them out.</source>
<translation>Les zones sans ligne dans « {table} » ont été prises pour sans cas, alors qu’on en attendrait beaucoup dans {areas}. Si la table ne les couvre pas, écartez-les par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/cases.py" />
<source>The values of {areas} are plain means of their codes, since “{table}” has no population to weigh them by. Scan cases, or add the population, to be exact.</source>
<translation>Les valeurs de {areas} sont de simples moyennes de leurs codes, car « {table} » n’a pas de population pour les pondérer. Pour être exact, analysez des cas ou ajoutez la population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>“{table}” has both a field with the category and several values.</source>
<translation>« {table} » a à la fois un champ de catégorie et plusieurs valeurs.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Choose only the field that counts the people, or none if each row is one.</source>
<translation>Ne choisissez que le champ qui compte les personnes, ou aucun si chaque ligne en est une.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>1 person in “{table}” has nothing in “{field}”, and was left out.</source>
<translation>{n} personne de « {table} » n’a rien dans « {field} », et a été écartée.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>{n} people in “{table}” have nothing in “{field}”, and were left out.</source>
<translation>{n} personnes de « {table} » n’ont rien dans « {field} », et ont été écartées.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, field “{field}” has only one category: {levels}.</source>
<translation>Dans « {table} », le champ « {field} » n’a qu’une catégorie : {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, field “{field}” has {n} categories: {levels}.</source>
<translation>Dans « {table} », le champ « {field} » a {n} catégories : {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>A share needs two. A scan of categories takes up to {most}. Choose another field, or group its values.</source>
<translation>Une proportion en demande deux. Une analyse de catégories en prend jusqu’à {most}. Choisissez un autre champ, ou regroupez ses valeurs.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>The order of the categories lacks these of “{field}” in “{table}”: {lacking}.</source>
<translation>Il manque à l’ordre des catégories celles-ci, de « {field} » dans « {table} » : {lacking}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Add them to it (CATEGORY_ORDER), between semicolons, or filter their rows out.</source>
<translation>Ajoutez-les (CATEGORY_ORDER), entre points-virgules, ou écartez leurs lignes par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>In “{table}”, the order of “{field}” is not known: {levels}.</source>
<translation>Dans « {table} », l’ordre de « {field} » n’est pas connu : {levels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>List them all from the lowest to the highest, between semicolons, as the order of the categories (CATEGORY_ORDER). Filter out any rows that have no place in that order.</source>
<translation>Listez-les toutes de la plus basse à la plus haute, entre points-virgules, comme ordre des catégories (CATEGORY_ORDER). Écartez les lignes qui n’ont pas de place dans cet ordre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/categories.py" />
<source>Name the one that is a case, as the order of the categories (CATEGORY_ORDER).</source>
<translation>Nommez celle qui est un cas, comme ordre des catégories (CATEGORY_ORDER).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>{place} holds a population that is negative.</source>
<translation>{place} contient une population négative.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>Correct it, or list it among the codes for missing values.</source>
<translation>Corrigez-la, ou ajoutez-la aux codes des valeurs manquantes.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>The time steps of the population in “{table}” ({known}) are not of the same kind as those of the cases ({times}).</source>
<translation>Les dates de la population dans « {table} » ({known}) ne sont pas du même genre que celles des cas ({times}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>Write the years of both in full, or choose a single field as the population.</source>
<translation>Écrivez en entier les années des deux, ou choisissez un seul champ comme population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>The population was estimated where “{table}” does not give it: at {times}, in {areas}. It runs straight between the known figures, and stays level before the first and after the last.</source>
<translation>La population a été estimée là où « {table} » ne la donne pas : pour {times}, dans {areas}. Elle suit une droite entre les chiffres connus, et reste constante avant le premier et après le dernier.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/censuses.py" />
<source>all areas</source>
<translation>toutes les zones</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>1 negative count of “{table}” was taken off the time steps just before it, in {areas}.</source>
<translation>{n} effectif négatif de « {table} » a été retiré des dates qui le précèdent, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>{n} negative counts of “{table}” were taken off the time steps just before them, in {areas}.</source>
<translation>{n} effectifs négatifs de « {table} » ont été retirés des dates qui les précèdent, dans {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/corrections.py" />
<source>The earlier time steps had {n} too few for that, so the total is higher than the table's.</source>
<translation>Il en manquait {n} aux dates antérieures pour cela : le total dépasse donc celui de la table.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, field “{field}” is the same for all areas.</source>
<translation>Dans « {layer} », le champ « {field} » est le même pour toutes les zones.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Leave it out of the fields that are allowed for.</source>
<translation>Retirez-le des champs pris en compte.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, {fields} make {n} effects, too many for {areas} areas.</source>
<translation>Dans « {layer} », {fields} donnent {n} effets, trop pour {areas} zones.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Allow for fewer fields, or for a field with fewer categories.</source>
<translation>Tenez compte de moins de champs, ou d’un champ qui a moins de catégories.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>In “{layer}”, one of {fields} follows from the others.</source>
<translation>Dans « {layer} », l’un des champs {fields} découle des autres.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Leave one of them out.</source>
<translation>Retirez l’un d’eux.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>“{field}” has only {n} different values ({levels}), and was taken for a quantity. If they are codes of categories, say so, or what they explain can pass for a cluster.</source>
<translation>« {field} » n’a que {n} valeurs différentes ({levels}), et a été pris pour une quantité. Si ce sont des codes de catégories, dites-le, sinon ce qu’ils expliquent peut passer pour un agrégat.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>They are categories</source>
<translation>Ce sont des catégories</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>It is a quantity</source>
<translation>C’est une quantité</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>{field} {level} against {usual}</source>
<translation>{field} {level} contre {usual}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>{place} has no value.</source>
<translation>{place} n’a pas de valeur.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/covariates.py" />
<source>Fill it in, filter that area out, or do not allow for this field.</source>
<translation>Complétez-le, écartez cette zone par un filtre, ou ne tenez pas compte de ce champ.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>{n} rows of “{table}” repeat earlier rows, as when a file is exported twice. The first is {row}.</source>
<translation>{n} lignes de « {table} » répètent des lignes antérieures, comme quand un fichier est exporté deux fois. La première : {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>1 case of “{table}” is listed twice, with the same “{field}”, place and date: {row}.</source>
<translation>{n} cas de « {table} » figure deux fois, avec les mêmes « {field} », lieu et date : {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>{n} cases of “{table}” are listed twice, with the same “{field}”, place and date. The first is {row}.</source>
<translation>{n} cas de « {table} » figurent deux fois, avec les mêmes « {field} », lieu et date. Le premier : {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>They are different cases</source>
<translation>Ce sont des cas différents</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>Each case was counted once.</source>
<translation>Chaque cas a été compté une fois.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>All rows were counted, which can make a false outbreak.</source>
<translation>Toutes les lignes ont été comptées, ce qui peut créer une fausse flambée.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/duplicates.py" />
<source>Count each once</source>
<translation>Compter chacun une fois</translation>
</message>
<message>
<location filename="../../engine/reading/counting/exposure.py" />
<source>In “{table}”, the population is the same for every value of {fields}, and was added up. If these rows repeat the same people, the rates are too low: give each group its own.</source>
<translation>Dans « {table} », la population est la même pour chaque valeur de {fields}, et a été additionnée. Si ces lignes répètent les mêmes personnes, les taux sont trop bas : donnez à chaque groupe la sienne.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/exposure.py" />
<source>Groups of “{population}” that have no row in “{table}” were left out of the rates: {groups}.</source>
<translation>Les groupes de « {population} » sans ligne dans « {table} » ont été écartés des taux : {groups}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>In field “{field}” of “{table}”, these were taken for the same group: {pairs}.</source>
<translation>Dans le champ « {field} » de « {table} », ceux-ci ont été pris pour un même groupe : {pairs}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>They are different groups</source>
<translation>Ce sont des groupes différents</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>In field “{field}” of “{table}”, some areas write {rare} where others write {usual}: {areas}. Taken for different groups, they hide any difference of those areas.</source>
<translation>Dans le champ « {field} » de « {table} », certaines zones écrivent {rare} là où d’autres écrivent {usual} : {areas}. Pris pour des groupes différents, ils cachent toute différence de ces zones.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/group_spellings.py" />
<source>Spell the groups alike, or say which are the same.</source>
<translation>Écrivez les groupes de la même façon, ou dites lesquels sont identiques.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/joining.py" />
<source>In “{table}”, the figures of {codes} equal those of the codes that they are joined with, and were counted twice. Take these out of the old and new codes, or filter the rows out.</source>
<translation>Dans « {table} », les chiffres de {codes} égalent ceux des codes auxquels ils sont joints, et ont été comptés deux fois. Retirez-les des anciens et nouveaux codes, ou écartez ces lignes par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has too many different time steps ({n}).</source>
<translation>« {layer} » a trop de dates différentes ({n}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Round the time steps to weeks, months or years, and add up or average the rows.</source>
<translation>Arrondissez les dates à la semaine, au mois ou à l’année, et additionnez les lignes ou faites-en la moyenne.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>In “{layer}”, splitting by {fields} makes too many groups ({n}).</source>
<translation>Dans « {layer} », la répartition par {fields} donne trop de groupes ({n}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has {n} rows for {area}.</source>
<translation>« {layer} » a {n} lignes pour {area}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>“{layer}” has {n} rows for {area} at {time}.</source>
<translation>« {layer} » a {n} lignes pour {area} ({time}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Rows of “{table}” that differ in {fields} were added up. If they do not count different people, filter the table.</source>
<translation>Les lignes de « {table} » qui diffèrent par {fields} ont été additionnées. Si elles ne comptent pas des personnes différentes, filtrez la table.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Most values come from 1 row, but some from several, in {areas}. Check for doubled rows.</source>
<translation>La plupart des valeurs viennent de 1 ligne, mais certaines de plusieurs, dans {areas}. Cherchez des lignes en double.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/layout.py" />
<source>Most values come from {n} rows, but some from more or fewer, in {areas}. Check for rows that are absent or doubled.</source>
<translation>La plupart des valeurs viennent de {n} lignes, mais certaines de plus ou de moins, dans {areas}. Cherchez des lignes absentes ou en double.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/measures.py" />
<source>expected cases</source>
<translation>cas attendus</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>{place} holds a population of {odd} for {time}, against {usual} for {other}.</source>
<translation>{place} contient une population de {odd} pour {time}, contre {usual} pour {other}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>A digit may be lost or added, or the file cut off. Correct it, or get it again.</source>
<translation>Un chiffre est peut-être perdu ou en trop, ou le fichier tronqué. Corrigez-le, ou récupérez-le de nouveau.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>The population is right</source>
<translation>La population est juste</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Give the population in a table of its own, or add the rows that have no cases.</source>
<translation>Donnez la population dans une table à part, ou ajoutez les lignes sans cas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Give a table of populations</source>
<translation>Donner une table de populations</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>Nobody lives there</source>
<translation>Personne n’y habite</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>“{table}” has no row without cases, so it lacks the people of some groups in {areas}. Their rates would be too high, and make false clusters.</source>
<translation>« {table} » n’a aucune ligne sans cas : il lui manque donc la population de certains groupes dans {areas}. Leurs taux seraient trop élevés, et créeraient de faux agrégats.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/population_checks.py" />
<source>“{table}” has no row without cases, so areas that had none lack a population and were left out. Small areas that remain then look too high.</source>
<translation>« {table} » n’a aucune ligne sans cas : les zones qui n’en ont pas eu n’ont donc pas de population, et ont été écartées. Les petites zones restantes paraissent alors trop élevées.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the population, and leave “Divide by the population” on.</source>
<translation>Choisissez la population, et laissez « Diviser par la population » coché.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Categories add up to their own total, so they take no population.</source>
<translation>Les catégories forment leur propre total : elles ne prennent pas de population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Clear the population.</source>
<translation>Retirez la population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>A share cannot be taken of expected cases.</source>
<translation>On ne peut pas prendre une proportion de cas attendus.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Give the total or the controls, or use the Poisson scan.</source>
<translation>Donnez le total ou les témoins, ou utilisez l’analyse de Poisson.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Late reports are not allowed for in a share, whose total is as late as its cases.</source>
<translation>Les déclarations tardives ne sont pas prises en compte pour une proportion, dont le total a le même retard que les cas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Clear the date of report (REPORT_FIELD).</source>
<translation>Retirez la date de déclaration (REPORT_FIELD).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The {method} scan needs a population, or expected cases.</source>
<translation>L’analyse « {method} » demande une population, ou des cas attendus.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} With cases alone, use the space-time permutation scan.</source>
<translation>{remedy} Avec les seuls cas, utilisez la permutation espace-temps.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The areas cannot weigh by their population, because none was chosen.</source>
<translation>Les zones ne peuvent pas être pondérées par leur population, car aucune n’est choisie.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the population, or leave the weight of the areas automatic.</source>
<translation>Choisissez la population, ou laissez le poids des zones en automatique.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>To adjust for {fields}, the values must be cases with a population.</source>
<translation>Pour ajuster sur {fields}, les valeurs doivent être des cas avec une population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The population of the areas' layer is not split by {fields}.</source>
<translation>La population de la couche des zones n’est pas répartie par {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Give a population for each group, in the table or in one of its own; or add the rows up instead of adjusting.</source>
<translation>Donnez une population par groupe, dans la table ou dans une table à part ; ou additionnez les lignes au lieu d’ajuster.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>In “{table}”, nearly every place has one time only, so it looks like a list of events. These must first be counted by area and period.</source>
<translation>Dans « {table} », presque chaque lieu n’a qu’une date : cela ressemble à une liste d’événements. Il faut d’abord les compter par zone et par période.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose a layer of polygons as the areas, and this one as the table. Then count the list of cases by day, week, month or year (COUNT_BY).</source>
<translation>Choisissez une couche de polygones comme zones, et celle-ci comme table. Comptez ensuite la liste de cas par jour, semaine, mois ou année (COUNT_BY).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Every value of “{table}” is 1, so it looks like a list of cases.</source>
<translation>Toutes les valeurs de « {table} » valent 1 : cela ressemble à une liste de cas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the period to count them by.</source>
<translation>Choisissez la période par laquelle les compter.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} If the values are no cases, give all areas the same weight (WEIGHTING).</source>
<translation>{remedy} Si les valeurs ne sont pas des cas, donnez le même poids à toutes les zones (WEIGHTING).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value} cases, at {time}.</source>
<translation>{place} contient {value} cas, pour {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{remedy} If it corrects earlier counts, say so.</source>
<translation>{remedy} S’il corrige des effectifs antérieurs, dites-le.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Take it off the earlier counts</source>
<translation>Le retirer des effectifs antérieurs</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value} at {time}, but this scan needs whole numbers of cases.</source>
<translation>{place} contient {value} pour {time}, mais cette analyse demande des nombres entiers de cas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Choose the field with the counts, not rates or averages; or use the recommended analysis (sigterms).</source>
<translation>Choisissez le champ des effectifs, et non des taux ou des moyennes ; ou utilisez l’analyse recommandée (sigterms).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>“{table}” has no cases of {name} from {first} to {last}.</source>
<translation>« {table} » n’a aucun cas de {name} entre {first} et {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>“{table}” has no cases of {name}.</source>
<translation>« {table} » n’a aucun cas de {name}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Check the field of the cases, the table's filter and the period.</source>
<translation>Vérifiez le champ des cas, le filtre de la table et la période.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Leave that field out, or check the table's filter and the period.</source>
<translation>Retirez ce champ, ou vérifiez le filtre de la table et la période.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} has cases for {group}, but “{source}” has no population for that group.</source>
<translation>{place} a des cas pour {group}, mais « {source} » n’a pas de population pour ce groupe.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Spell the groups alike in both, add its population, or filter those rows out.</source>
<translation>Écrivez les groupes de la même façon dans les deux, ajoutez sa population, ou écartez ces lignes par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no population for {area} at {time}.</source>
<translation>{place} contient {value}, mais « {source} » n’a pas de population pour {area} ({time}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no population for {area} at {time} in the group {group}.</source>
<translation>{place} contient {value}, mais « {source} » n’a pas de population pour {area} ({time}) dans le groupe {group}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in the population, use wider groups or areas, or filter that area out.</source>
<translation>Complétez la population, prenez des groupes ou des zones plus larges, ou écartez cette zone par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{place} holds {value}, but “{source}” has no total for {area} at {time}.</source>
<translation>{place} contient {value}, mais « {source} » n’a pas de total pour {area} ({time}).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in the total, or filter that row out.</source>
<translation>Complétez le total, ou écartez cette ligne par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Fill in its controls, or choose the total instead. If blanks mean none, say so (BLANKS).</source>
<translation>Complétez ses témoins, ou choisissez plutôt le total. Si les vides signifient zéro, dites-le (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>The time steps of “{table}” are not days, so they have no day of the week.</source>
<translation>Les pas de temps de « {table} » ne sont pas des jours : ils n’ont donc pas de jour de la semaine.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Turn that adjustment off, or give daily data with dates.</source>
<translation>Désactivez cet ajustement, ou donnez des données quotidiennes datées.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>{method} needs equal steps of time, but in “{table}” the step from {first} to {second} is unlike the others.</source>
<translation>La méthode « {method} » demande des pas de temps égaux, mais dans « {table} » le pas de {first} à {second} diffère des autres.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/refusals.py" />
<source>Check those dates. If absent rows mean no cases, say so (BLANKS). Otherwise regroup the data, or choose an end date and a baseline that avoid that step.</source>
<translation>Vérifiez ces dates. Si les lignes absentes signifient zéro cas, dites-le (BLANKS). Sinon, regroupez les données, ou choisissez une date de fin et une période qui évitent ce pas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The time steps of “{table}” ({times}) are not on the calendar, so they cannot be regrouped.</source>
<translation>Les pas de temps de « {table} » ({times}) ne sont pas sur le calendrier : ils ne peuvent donc pas être regroupés.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Give dates, or weeks or months with their year; or leave the time steps as they are.</source>
<translation>Donnez des dates, ou des semaines ou des mois avec leur année ; ou laissez les pas de temps tels quels.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Rolling sums need equal steps of time, and “{table}” has none.</source>
<translation>Les sommes glissantes demandent des pas de temps égaux, et « {table} » n’en a pas.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Check its time steps, or say that the values are no rolling sums.</source>
<translation>Vérifiez ses dates, ou dites que les valeurs ne sont pas des sommes glissantes.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values are rolling sums. One in {n} is scanned, so that none overlap.</source>
<translation>Les valeurs sont des sommes glissantes. Une sur {n} est analysée, pour qu’aucune ne se chevauche.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values of each period were added up.</source>
<translation>Les valeurs de chaque période ont été additionnées.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The values of each period were averaged.</source>
<translation>On a fait la moyenne des valeurs de chaque période.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>The time steps of “{table}” are longer than the periods to regroup into.</source>
<translation>Les pas de temps de « {table} » sont plus longs que les périodes de regroupement.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Regroup into longer periods, or leave the time steps as they are.</source>
<translation>Regroupez en périodes plus longues, ou laissez les pas de temps tels quels.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/regrouping.py" />
<source>Leave them as they are</source>
<translation>Les laisser tels quels</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Scan {cases} against {people}</source>
<translation>Analyser {cases} rapporté à {people}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>In “{table}”, field “{field}” names different variables: {names}.</source>
<translation>Dans « {table} », le champ « {field} » nomme des variables différentes : {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Say so, and choose which are the cases and which the population.</source>
<translation>Dites-le, et choisissez laquelle donne les cas et laquelle la population.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Choose this layer as the table too, and say so.</source>
<translation>Choisissez aussi cette couche comme table, et dites-le.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>The time is {year} and {part}</source>
<translation>Le temps est {year} et {part}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>To scan by “{part}”, choose it as the time field. The year is added.</source>
<translation>Pour analyser par « {part} », choisissez-le comme champ de temps. L’année y est ajoutée.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Choose whether to add them up or to average them, or filter the table.</source>
<translation>Choisissez de les additionner ou d’en faire la moyenne, ou filtrez la table.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>{cause} They differ in {fields}.</source>
<translation>{cause} Elles diffèrent par {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>They are different variables</source>
<translation>Ce sont des variables différentes</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>If these are different variables, say which field names them. {remedy}</source>
<translation>Si ce sont des variables différentes, dites quel champ les nomme. {remedy}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Adjust for {fields}</source>
<translation>Ajuster sur {fields}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>Adjust for {fields} (STRATA), add the rows up or average them, or filter the table.</source>
<translation>Ajustez sur {fields} (STRATA), additionnez les lignes ou faites-en la moyenne, ou filtrez la table.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/repeats.py" />
<source>{remedy} The rows of totals will be left out.</source>
<translation>{remedy} Les lignes de totaux seront écartées.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>Each day's count looks like the sum of the last {n} days. If so, every case is counted on {n} days, which makes false clusters. Scan sums that do not overlap instead.</source>
<translation>L’effectif de chaque jour ressemble à la somme des {n} derniers jours. Si c’est le cas, chaque cas est compté {n} jours, ce qui crée de faux agrégats. Analysez plutôt des sommes sans chevauchement.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>They are sums of {n} days</source>
<translation>Ce sont des sommes de {n} jours</translation>
</message>
<message>
<location filename="../../engine/reading/counting/rolling_sums.py" />
<source>They are daily counts</source>
<translation>Ce sont des effectifs quotidiens</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>{place} is neither 1 for a case nor 0 for a control, and no total was chosen.</source>
<translation>{place} n’est ni 1 pour un cas ni 0 pour un témoin, et aucun total n’est choisi.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Choose the total or the controls as the population. If each row is one person, correct that row or filter it out.</source>
<translation>Choisissez le total ou les témoins comme population. Si chaque ligne est une personne, corrigez cette ligne ou écartez-la.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>In “{table}”, “{field}” is always 0 or 1, and only the 1s were counted. If each row is a person who was tested, more testing alone makes a cluster: scan it as a share.</source>
<translation>Dans « {table} », « {field} » vaut toujours 0 ou 1, et seuls les 1 ont été comptés. Si chaque ligne est une personne testée, tester davantage suffit à créer un agrégat : analysez-le comme une proportion.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>“{table}” has several fields of cases, but one of controls.</source>
<translation>« {table} » a plusieurs champs de cas, mais un seul de témoins.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Choose one field of cases, or give the total that all are part of.</source>
<translation>Choisissez un seul champ de cas, ou donnez le total dont tous font partie.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>The cases of “{table}” are a large part of their population, and never more, so they were taken as a share of it.</source>
<translation>Les cas de « {table} » sont une grande part de leur population, sans jamais la dépasser : ils ont donc été pris pour une proportion.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>{place} holds {value}, which takes {area} above its total of {total}.</source>
<translation>{place} contient {value}, ce qui porte {area} au-dessus de son total de {total}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/shares.py" />
<source>Correct the cases or the total. If the second field leaves the cases out, say that it holds controls (DENOMINATOR).</source>
<translation>Corrigez les cas ou le total. Si le second champ exclut les cas, dites qu’il contient des témoins (DENOMINATOR).</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>European Standard Population 2013</source>
<translation>population type européenne de 2013</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>US 2000 standard population</source>
<translation>population type des États-Unis de 2000</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>WHO World Standard Population 2000–2025</source>
<translation>population type mondiale de l’OMS 2000–2025</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>No standardised rates are given, because “{field}” does not hold separate age bands: {labels}. Write them as in 0-4 and 85+, and filter out unknown ages. The scan is adjusted for the field all the same.</source>
<translation>Aucun taux standardisé n’est donné, car « {field} » ne contient pas des tranches d’âge distinctes : {labels}. Écrivez-les comme 0-4 et 85+, et écartez les âges inconnus. L’analyse est tout de même ajustée sur ce champ.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>The age bands do not fit those of the {standard}, so the standardised rates are approximate. Its bands were divided evenly at the ages {ages}.</source>
<translation>Les tranches d’âge ne correspondent pas à celles de la {standard} : les taux standardisés sont donc approchés. Ses tranches ont été partagées uniformément aux âges {ages}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>The standardised rates are for the ages {ages} only. They cannot be compared with rates for all ages.</source>
<translation>Les taux standardisés ne valent que pour les âges {ages}. Ils ne sont pas comparables à des taux tous âges.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/standards.py" />
<source>{standard}, ages {ages}</source>
<translation>{standard}, âges {ages}</translation>
</message>
<message>
<location filename="../../engine/reading/counting/steady.py" />
<source>No population was given, so it was taken to stay the same. If it grew or shrank, that alone can make a period stand out.</source>
<translation>Aucune population n’est donnée : elle a été supposée constante. Si elle a augmenté ou diminué, cela seul peut faire ressortir une période.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>(empty)</source>
<translation>(vide)</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>The age bands of the cases and of the population cut across each other in “{field}”: {first} and {second}.</source>
<translation>Les tranches d’âge des cas et de la population se chevauchent dans « {field} » : {first} et {second}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/strata.py" />
<source>Give both the same bands, or let one have single years.</source>
<translation>Donnez aux deux les mêmes tranches, ou à l’une des âges par année.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>Rows of totals in “{table}” were left out, so that nothing counts twice: {labels}.</source>
<translation>Les lignes de totaux de « {table} » ont été écartées, pour ne rien compter deux fois : {labels}.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, 1 total is more than its parts, and the rest of it was not scanned. Check for groups that are withheld or unknown.</source>
<translation>Dans « {table} », {n} total dépasse ses parties, et le surplus n’a pas été analysé. Cherchez des groupes masqués ou inconnus.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, {n} totals are more than their parts, and the rest of them was not scanned. Check for groups that are withheld or unknown.</source>
<translation>Dans « {table} », {n} totaux dépassent leurs parties, et le surplus n’a pas été analysé. Cherchez des groupes masqués ou inconnus.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, 1 total is more than its parts, and was used in their place.</source>
<translation>Dans « {table} », {n} total dépasse ses parties, et a été utilisé à leur place.</translation>
</message>
<message>
<location filename="../../engine/reading/counting/totals.py" />
<source>In “{table}”, {n} totals are more than their parts, and were used in their place.</source>
<translation>Dans « {table} », {n} totaux dépassent leurs parties, et ont été utilisés à leur place.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>In “{layer}”, field “{field}” holds {n} different names of diseases.</source>
<translation>Dans « {layer} », le champ « {field} » contient {n} noms de maladies différents.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>Choose the field that names each row's disease.</source>
<translation>Choisissez le champ qui nomme la maladie de chaque ligne.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>{place} is empty, so that row was not counted.</source>
<translation>{place} est vide : cette ligne n’a donc pas été comptée.</translation>
</message>
<message>
<location filename="../../engine/reading/diseases.py" />
<source>{place} is empty. That is so in {n} rows, which were not counted.</source>
<translation>{place} est vide. C’est le cas de {n} lignes, qui n’ont pas été comptées.</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>positions must count from 1</source>
<translation>les positions doivent compter à partir de 1</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>“{key}” is not a field, nor an expression that can be used without QGIS.</source>
<translation>« {key} » n’est ni un champ, ni une expression utilisable sans QGIS.</translation>
</message>
<message>
<location filename="../../engine/reading/expressions.py" />
<source>Name a field that holds the key, or build it with || + - * and: {functions}.</source>
<translation>Nommez un champ qui contient la clé, ou construisez-la avec || + - * et : {functions}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>Sheet “{name}” of “{file}” breaks off before its end.</source>
<translation>La feuille « {name} » de « {file} » s’interrompt avant sa fin.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>“{file}” breaks off inside a sheet.</source>
<translation>« {file} » s’interrompt au milieu d’une feuille.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_sheets.py" />
<source>Download or save the workbook again.</source>
<translation>Téléchargez ou enregistrez de nouveau le classeur.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>If so, download or copy it again.</source>
<translation>Si c’est le cas, téléchargez-le ou copiez-le de nouveau.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>“{file}” ends in the middle of row {n}, so it may have been cut off.</source>
<translation>« {file} » finit au milieu de la ligne {n} : il a peut-être été tronqué.</translation>
</message>
<message>
<location filename="../../engine/reading/files/cut_text.py" />
<source>“{file}” ends with “{text}” in row {n}, far less than in the rows above, so it may have been cut off there.</source>
<translation>« {file} » finit par « {text} » à la ligne {n}, bien moins que dans les lignes au-dessus : il a peut-être été tronqué là.</translation>
</message>
<message>
<location filename="../../engine/reading/files/delimited.py" />
<source>A quotation mark in line {line} of “{file}” is not closed, or the line is no row of a table.</source>
<translation>Un guillemet de la ligne {line} de « {file} » n’est pas refermé, ou ce n’est pas une ligne de table.</translation>
</message>
<message>
<location filename="../../engine/reading/files/delimited.py" />
<source>Correct that line in a text editor.</source>
<translation>Corrigez cette ligne dans un éditeur de texte.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Line {line} of “{file}” is not written in {encoding}.</source>
<translation>La ligne {line} de « {file} » n’est pas écrite en {encoding}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Choose the file's encoding. If the file was cut off, download it again.</source>
<translation>Choisissez l’encodage du fichier. S’il a été tronqué, téléchargez-le de nouveau.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>“{file}” is not a text file, or not in the chosen encoding.</source>
<translation>« {file} » n’est pas un fichier texte, ou pas dans l’encodage choisi.</translation>
</message>
<message>
<location filename="../../engine/reading/files/encodings.py" />
<source>Save the table as CSV or as a workbook, and leave the encoding automatic.</source>
<translation>Enregistrez la table en CSV ou en classeur, et laissez l’encodage en automatique.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>If the columns look wrong, choose the table's file rather than a layer of it. If need be, set its separator, its encoding, its sheet or the row of its headings.</source>
<translation>Si les colonnes semblent fausses, choisissez le fichier de la table plutôt que sa couche. Au besoin, fixez son séparateur, son encodage, sa feuille ou la ligne de ses en-têtes.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>QGIS found no columns in “{layer}”.</source>
<translation>QGIS n’a trouvé aucune colonne dans « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>If it is a text file, check that it is not empty. If it was saved as UTF-16 (“Unicode text”), choose the file itself as the table rather than a layer of it.</source>
<translation>Si c’est un fichier texte, vérifiez qu’il n’est pas vide. S’il a été enregistré en UTF-16 (« texte Unicode »), choisissez comme table le fichier lui-même plutôt que sa couche.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>“{layer}” has no field “{name}”.</source>
<translation>« {layer} » n’a pas de champ « {name} ».</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>{cause} It has “{name}”, so its encoding was misread.</source>
<translation>{cause} On y trouve « {name} » : son encodage a donc été mal lu.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>Choose the file itself as the table, or set the encoding.</source>
<translation>Choisissez le fichier lui-même comme table, ou fixez l’encodage.</translation>
</message>
<message>
<location filename="../../engine/reading/files/header.py" />
<source>Choose among: {names}.</source>
<translation>Choisissez parmi : {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>sheet “{name}” (one of {n})</source>
<translation>feuille « {name} » (une sur {n})</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>{sign} between columns</source>
<translation>{sign} entre les colonnes</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>headings in row {n}</source>
<translation>en-têtes à la ligne {n}</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>no headings</source>
<translation>pas d’en-têtes</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Read 1 row of “{file}”: {how}.</source>
<translation>{n} ligne lue dans « {file} » : {how}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Read {n} rows of “{file}”: {how}.</source>
<translation>{n} lignes lues dans « {file} » : {how}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Choose another file or sheet.</source>
<translation>Choisissez un autre fichier ou une autre feuille.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>“{file}” is empty.</source>
<translation>« {file} » est vide.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Row {n} of “{file}” is empty, so it has no headings.</source>
<translation>La ligne {n} de « {file} » est vide : elle n’a donc pas d’en-têtes.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Choose the row that names the columns, or leave it automatic.</source>
<translation>Choisissez la ligne qui nomme les colonnes, ou laissez-la en automatique.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>Row {n} of “{file}” has {cells} cells, and there are {width} headings: {row}.</source>
<translation>La ligne {n} de « {file} » a {cells} cellules, et il y a {width} en-têtes : {row}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>If a name or a number holds the separator, put it in quotation marks. Otherwise choose the separator and the row of the headings.</source>
<translation>Si un nom ou un nombre contient le séparateur, mettez-le entre guillemets. Sinon, choisissez le séparateur et la ligne des en-têtes.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>1 row of “{file}” is marked as a total, and was left out.</source>
<translation>{n} ligne de « {file} » est marquée comme un total, et a été écartée.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>{n} rows of “{file}” are marked as totals, and were left out.</source>
<translation>{n} lignes de « {file} » sont marquées comme des totaux, et ont été écartées.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet.py" />
<source>“{file}” does not say its encoding, and was read as {encoding}. If “{example}” looks wrong, choose another.</source>
<translation>« {file} » n’indique pas son encodage, et a été lu en {encoding}. Si « {example} » semble faux, choisissez-en un autre.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>“{file}” has no sheet “{name}”.</source>
<translation>« {file} » n’a pas de feuille « {name} ».</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>{remedy} Or choose a sheet that is whole.</source>
<translation>{remedy} Ou choisissez une feuille entière.</translation>
</message>
<message>
<location filename="../../engine/reading/files/sheet_choice.py" />
<source>Sheet “{name}” of “{file}” was read, but the data could also be in: {others}. Choose the sheet to be sure.</source>
<translation>La feuille « {name} » de « {file} » a été lue, mais les données pourraient aussi être dans : {others}. Choisissez la feuille pour en être sûr.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{path}” cannot be read: {reason}.</source>
<translation>« {path} » ne peut pas être lu : {reason}.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Close it in other programs, check the path, or download it again.</source>
<translation>Fermez-le dans les autres programmes, vérifiez le chemin, ou téléchargez-le de nouveau.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{file}” is a web page or XML, not a table.</source>
<translation>« {file} » est une page web ou du XML, et non une table.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Open it in a spreadsheet and save it as CSV, or download the table again.</source>
<translation>Ouvrez-le dans un tableur et enregistrez-le en CSV, ou téléchargez de nouveau la table.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>“{file}” holds more than the limit of {most} MB.</source>
<translation>« {file} » dépasse la limite de {most} Mo.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_file.py" />
<source>Download only the rows and columns that you need, or load it into a GeoPackage.</source>
<translation>Ne téléchargez que les lignes et colonnes utiles, ou chargez-le dans un GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>Check the path.</source>
<translation>Vérifiez le chemin.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>“{path}” does not exist.</source>
<translation>« {path} » n’existe pas.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>“{path}” cannot be read as a map or a table.</source>
<translation>« {path} » ne peut être lu ni comme carte ni comme table.</translation>
</message>
<message>
<location filename="../../engine/reading/files/table_paths.py" />
<source>Check that the file is whole, with all its parts, and has any layer that you named.</source>
<translation>Vérifiez que le fichier est entier, avec toutes ses parties, et qu’il contient la couche nommée.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>“{file}” cannot be opened as a workbook.</source>
<translation>« {file} » ne peut pas être ouvert comme classeur.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>Remove any password, and save it as .xlsx or as CSV. If it was cut off, download it again.</source>
<translation>Retirez tout mot de passe, et enregistrez-le en .xlsx ou en CSV. S’il a été tronqué, téléchargez-le de nouveau.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>That sheet of “{file}” has more columns than can be read.</source>
<translation>Cette feuille de « {file} » a plus de colonnes qu’on ne peut en lire.</translation>
</message>
<message>
<location filename="../../engine/reading/files/workbooks.py" />
<source>Save the sheet as CSV.</source>
<translation>Enregistrez la feuille en CSV.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>“{layer}” has several columns named “{name}”.</source>
<translation>« {layer} » a plusieurs colonnes nommées « {name} ».</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>Give each column a name of its own.</source>
<translation>Donnez à chaque colonne son propre nom.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>The option {name} cannot be a {kind}.</source>
<translation>L’option {name} ne peut pas être de type {kind}.</translation>
</message>
<message>
<location filename="../../engine/reading/frames.py" />
<source>Give the path of a file, or a pandas or GeoPandas data frame.</source>
<translation>Donnez le chemin d’un fichier, ou un tableau pandas ou GeoPandas.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Only QGIS can read “{path}”, for its “{option}”.</source>
<translation>Seul QGIS peut lire « {path} », à cause de son « {option} ».</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Export the features to a GeoPackage, and scan that.</source>
<translation>Exportez les entités dans un GeoPackage, et analysez celui-ci.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>“{layer}” cannot be read with the filter {filter}.</source>
<translation>« {layer} » ne peut pas être lu avec le filtre {filter}.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>Check the filter's spelling, and the names of its fields.</source>
<translation>Vérifiez l’écriture du filtre, et les noms de ses champs.</translation>
</message>
<message>
<location filename="../../engine/reading/layer_files.py" />
<source>“{layer}” is not in UTF-8, and was read as Western European. If its names look wrong, save it as a GeoPackage.</source>
<translation>« {layer} » n’est pas en UTF-8, et a été lu en Europe de l’Ouest. Si ses noms semblent faux, enregistrez-le en GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” has no polygons or points.</source>
<translation>« {layer} » n’a ni polygones ni points.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>Choose the layer of the areas. A table of values can be joined to it.</source>
<translation>Choisissez la couche des zones. Une table de valeurs peut y être jointe.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” is in degrees, which were taken as flat: the circles are too narrow from east to west, and radii are in degrees. Leave the distance automatic (DISTANCE) to avoid that.</source>
<translation>« {layer} » est en degrés, qui ont été pris pour plans : les cercles sont trop étroits d’est en ouest, et les rayons sont en degrés. Laissez la distance en automatique (DISTANCE) pour l’éviter.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>“{layer}” has no coordinate reference system, so its coordinates were taken as flat, in their own units. If they are degrees, set the layer's system and run again.</source>
<translation>« {layer} » n’a pas de système de coordonnées : ses coordonnées ont été prises pour planes, dans leurs unités. Si ce sont des degrés, fixez le système de la couche et relancez.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>The coordinates of “{layer}” do not fit its coordinate reference system.</source>
<translation>Les coordonnées de « {layer} » ne correspondent pas à son système de coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/places.py" />
<source>Set the right system in Layer Properties ▸ Source.</source>
<translation>Fixez le bon système dans Propriétés de la couche ▸ Source.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/area_columns.py" />
<source>“{table}” has a column for each area.</source>
<translation>« {table} » a une colonne par zone.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Each name in “{field}” is a field of its own: {names}.</source>
<translation>Chaque nom de « {field} » est un champ à part : {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>In “{table}”, field “{field}” does not seem to name variables: {names}.</source>
<translation>Dans « {table} », le champ « {field} » ne semble pas nommer des variables : {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Choose the field with names such as Deaths and Population, or none.</source>
<translation>Choisissez le champ qui contient des noms comme Décès et Population, ou aucun.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>“{table}” has too many variables to read them all.</source>
<translation>« {table} » a trop de variables pour les lire toutes.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/indicator_rows.py" />
<source>Download or filter only those that you need.</source>
<translation>Ne téléchargez ou ne gardez que celles qu’il vous faut.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/merged_cells.py" />
<source>In “{table}”, {fields} looks like merged cells, so its gaps were filled from above.</source>
<translation>Dans « {table} », {fields} ressemble à des cellules fusionnées : ses vides ont donc été remplis depuis le haut.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/reshape.py" />
<source>The values are {names}.</source>
<translation>Les valeurs sont {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/reshaping/reshape.py" />
<source>The population is {name}.</source>
<translation>La population est {name}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{other}” cannot be laid on “{layer}”.</source>
<translation>« {other} » ne peut pas être superposé à « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Set the right coordinate reference system for both.</source>
<translation>Fixez le bon système de coordonnées pour les deux.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{layer}” has no points to lay windows around.</source>
<translation>« {layer} » n’a aucun point autour duquel placer des fenêtres.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Choose a layer with a point for each site, and check its filter.</source>
<translation>Choisissez une couche avec un point par site, et vérifiez son filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>In “{layer}”, {row} has no geometry.</source>
<translation>Dans « {layer} », {row} n’a pas de géométrie.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Give it a point, or filter it out.</source>
<translation>Donnez-lui un point, ou écartez-la par un filtre.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>“{layer}” has no lines.</source>
<translation>« {layer} » n’a pas de lignes.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Check its filter, or choose another layer.</source>
<translation>Vérifiez son filtre, ou choisissez une autre couche.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>The lines of “{layer}” do not reach {areas}: the nearest is {far} away.</source>
<translation>Les lignes de « {layer} » n’atteignent pas {areas} : la plus proche est à {far}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>The lines of “{layer}” do not reach {n} areas, which lie {far} or more from them: {areas}.</source>
<translation>Les lignes de « {layer} » n’atteignent pas {n} zones, qui en sont à {far} ou plus : {areas}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>Draw a line to each, or scan only the areas that lie on the network.</source>
<translation>Tracez une ligne vers chacune, ou n’analysez que les zones situées sur le réseau.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>No path of “{layer}” leads from {areas} to the other areas, so it can only be a cluster by itself. If that is wrong, join it to the network.</source>
<translation>Aucun chemin de « {layer} » ne mène de {areas} aux autres zones : elle ne peut donc être un agrégat qu’à elle seule. Si c’est faux, reliez-la au réseau.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/layers.py" />
<source>No path of “{layer}” leads from {n} areas to the others, so no cluster can hold both: {areas}. If that is wrong, close the gaps. Lines that cross meet only at a shared vertex.</source>
<translation>Aucun chemin de « {layer} » ne mène de {n} zones aux autres, et aucun agrégat ne peut donc les réunir : {areas}. Si c’est faux, comblez les coupures. Des lignes qui se croisent ne se rejoignent qu’à un sommet commun.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/nearness.py" />
<source>In “{layer}”, {row} lies far from every area.</source>
<translation>Dans « {layer} », {row} se trouve loin de toute zone.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/nearness.py" />
<source>Correct its place, or leave it out. If all the sites are off, check their coordinate reference system.</source>
<translation>Corrigez sa position, ou retirez-la. Si tous les sites sont décalés, vérifiez leur système de coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Each row of “{table}” was read as an area and its neighbours, the nearest first: {fields}. If it holds pairs, name their two columns from and to.</source>
<translation>Chaque ligne de « {table} » a été lue comme une zone et ses voisins, du plus proche au plus lointain : {fields}. Si elle contient des paires, nommez leurs deux colonnes from et to.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Nearness was measured by “{field}” of “{table}”. A radius is in its unit, even where it is called km.</source>
<translation>La proximité a été mesurée par « {field} » de « {table} ». Un rayon est dans son unité, même là où il est dit en km.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>“{table}” has no row for {area}.</source>
<translation>« {table} » n’a pas de ligne pour {area}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Add its neighbours, or leave that area out. An island is a row with its key.</source>
<translation>Ajoutez ses voisins, ou écartez cette zone. Une île est une ligne avec sa seule clé.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>1 key of “{table}” is no area that is scanned: {keys}.</source>
<translation>{n} clé de « {table} » n’est pas une zone analysée : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>{n} keys of “{table}” are no areas that are scanned: {keys}.</source>
<translation>{n} clés de « {table} » ne sont pas des zones analysées : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>“{table}” has no lines, and no two columns with the keys of “{layer}”.</source>
<translation>« {table} » n’a ni lignes tracées, ni deux colonnes avec les clés de « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Give a layer of lines, or a table that names two neighbouring areas in each row.</source>
<translation>Donnez une couche de lignes, ou une table qui nomme deux zones voisines par ligne.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>{place} is no distance.</source>
<translation>{place} n’est pas une distance.</translation>
</message>
<message>
<location filename="../../engine/reading/routes/neighbours.py" />
<source>Give each pair of neighbours a distance of zero or more, or remove that column.</source>
<translation>Donnez à chaque paire de voisins une distance positive ou nulle, ou retirez cette colonne.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>“{file}” lacks the study period.</source>
<translation>Il manque à « {file} » la période d’étude.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Give it a StartDate and an EndDate.</source>
<translation>Donnez-lui une StartDate et une EndDate.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>1 case lies outside the study period, and was left out.</source>
<translation>{n} cas tombe hors de la période d’étude, et a été écarté.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>{n} cases lie outside the study period, and were left out.</source>
<translation>{n} cas tombent hors de la période d’étude, et ont été écartés.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>it has more columns than the Bernoulli model takes.</source>
<translation>elle a plus de colonnes que n’en prend le modèle de Bernoulli.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Keep the id, the count and any date, and check PrecisionCaseTimes.</source>
<translation>Gardez l’identifiant, l’effectif et l’éventuelle date, et vérifiez PrecisionCaseTimes.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>its last column should be one of two or more categories, as a number.</source>
<translation>sa dernière colonne devrait être l’une d’au moins deux catégories, sous forme de nombre.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>Give the id, the count, any date and the category, and check PrecisionCaseTimes.</source>
<translation>Donnez l’identifiant, l’effectif, l’éventuelle date et la catégorie, et vérifiez PrecisionCaseTimes.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/data_sets.py" />
<source>category {name}</source>
<translation>catégorie {name}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>In “{file}”, line {n}: {cause}</source>
<translation>Dans « {file} », ligne {n} : {cause}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>“{text}” cannot stand in column {n}.</source>
<translation>« {text} » ne peut pas figurer dans la colonne {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Cases are whole numbers, and neither they nor populations are negative. The decimal mark is a point, and the files have no header.</source>
<translation>Les cas sont des nombres entiers, et ni eux ni les populations ne sont négatifs. Le séparateur décimal est le point, et les fichiers n’ont pas d’en-tête.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>“{text}” is not a date.</source>
<translation>« {text} » n’est pas une date.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Write 2010, 2010/06, 2010/06/26, 06/2010 or 06/26/2010, or choose other time steps.</source>
<translation>Écrivez 2010, 2010/06, 2010/06/26, 06/2010 ou 06/26/2010, ou choisissez un autre pas de temps.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Choose another file.</source>
<translation>Choisissez un autre fichier.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>it should have {width} columns, not {n}.</source>
<translation>elle devrait avoir {width} colonnes, et non {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/lines.py" />
<source>Separate them by spaces or tabs, and put an id with spaces in double quotes.</source>
<translation>Séparez-les par des espaces ou des tabulations, et mettez entre guillemets droits un identifiant qui contient des espaces.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” sets {name} twice.</source>
<translation>« {file} » fixe {name} deux fois.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Remove one of the two lines.</source>
<translation>Retirez l’une des deux lignes.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” names no case file (CaseFile).</source>
<translation>« {file} » ne nomme aucun fichier de cas (CaseFile).</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Choose a parameter file (.prm) that SaTScan has saved.</source>
<translation>Choisissez un fichier de paramètres (.prm) enregistré par SaTScan.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Use y or n.</source>
<translation>Utilisez y ou n.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” has {settings}, which would change the answer, and which SigFSS lacks.</source>
<translation>« {file} » contient {settings}, ce qui changerait la réponse, et que SigFSS n’a pas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>SigFSS can run it with: {instead}.</source>
<translation>SigFSS peut l’exécuter avec : {instead}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Remove that from a copy of the file, or run this analysis in SaTScan.</source>
<translation>Retirez cela d’une copie du fichier, ou faites cette analyse dans SaTScan.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>In “{file}”, {name} cannot be “{value}”.</source>
<translation>Dans « {file} », {name} ne peut pas valoir « {value} ».</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” lacks {name}, which its analysis needs.</source>
<translation>Il manque à « {file} » {name}, dont son analyse a besoin.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Name that file in it.</source>
<translation>Nommez-y ce fichier.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” was not found, so “{path}” was read. Check that it is up to date.</source>
<translation>« {file} » est introuvable : « {path} » a donc été lu. Vérifiez qu’il est à jour.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>“{file}” has {name}={path}, which was not found.</source>
<translation>« {file} » contient {name}={path}, qui est introuvable.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/parameters.py" />
<source>Put that file in the same folder as the parameter file, or correct its path.</source>
<translation>Mettez ce fichier dans le dossier du fichier de paramètres, ou corrigez son chemin.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>it has more than two ids and a length.</source>
<translation>elle a plus que deux identifiants et une longueur.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>The locations have no coordinates, so their points were set in a ring. That is no map: join the result to your own layer by its id.</source>
<translation>Les lieux n’ont pas de coordonnées : leurs points ont été disposés en anneau. Ce n’est pas une carte : joignez le résultat à votre couche par son identifiant.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>its link has no length, and its ends have no coordinates.</source>
<translation>son lien n’a pas de longueur, et ses extrémités n’ont pas de coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>Add the length, or give every location its coordinates.</source>
<translation>Ajoutez la longueur, ou donnez à chaque lieu ses coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>line {n}</source>
<translation>ligne {n}</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>In “{file}”, {rows} lies far from every area. Correct it, unless that is meant.</source>
<translation>Dans « {file} », {rows} se trouve loin de toute zone. Corrigez-la, sauf si c’est voulu.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/places.py" />
<source>In “{file}”, {n} points lie far from every area: {rows}. Correct them, unless that is meant.</source>
<translation>Dans « {file} », {n} points se trouvent loin de toute zone : {rows}. Corrigez-les, sauf si c’est voulu.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>the files' covariates</source>
<translation>les covariables des fichiers</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>“{id}” is not in “{file}”.</source>
<translation>« {id} » n’est pas dans « {file} ».</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>Add it there, or correct the id. In a network, an island is its id alone.</source>
<translation>Ajoutez-le, ou corrigez l’identifiant. Dans un réseau, une île est son identifiant seul.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>1 line was left out, since its location is not in “{file}”: {ids}.</source>
<translation>{n} ligne a été écartée, car son lieu n’est pas dans « {file} » : {ids}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>{n} lines were left out, since their locations are not in “{file}”: {ids}.</source>
<translation>{n} lignes ont été écartées, car leurs lieux ne sont pas dans « {file} » : {ids}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>The longest period (MaxTemporalSize) is shorter than one step of time.</source>
<translation>La plus longue période (MaxTemporalSize) est plus courte qu’un pas de temps.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/session.py" />
<source>Raise it, or lower TimeAggregationLength.</source>
<translation>Augmentez-la, ou diminuez TimeAggregationLength.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>its {n} columns do not fit the time steps or the population's covariates.</source>
<translation>ses {n} colonnes ne correspondent pas aux dates ou aux covariables de la population.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Give a case an id, a count, a date if any, and the same covariates as the people.</source>
<translation>Donnez à un cas un identifiant, un effectif, une éventuelle date, et les mêmes covariables qu’à la population.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Locations × time steps × groups make too many rows: {n}.</source>
<translation>Lieux × dates × groupes donnent trop de lignes : {n}.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Count by longer time steps, or choose a shorter study period.</source>
<translation>Comptez par pas de temps plus longs, ou choisissez une période d’étude plus courte.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Add its coordinates, or correct the id.</source>
<translation>Ajoutez ses coordonnées, ou corrigez l’identifiant.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>it has more than two coordinates.</source>
<translation>elle a plus de deux coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Keep the id and two coordinates, and put an id with spaces in double quotes.</source>
<translation>Gardez l’identifiant et deux coordonnées, et mettez entre guillemets droits un identifiant qui contient des espaces.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>{y} and {x} are no latitude and longitude.</source>
<translation>{y} et {x} ne sont pas une latitude et une longitude.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Put the latitude first, or say that the coordinates are x and y.</source>
<translation>Mettez la latitude en premier, ou dites que les coordonnées sont x et y.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>“{id}” already has other coordinates.</source>
<translation>« {id} » a déjà d’autres coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Give each location one point.</source>
<translation>Donnez à chaque lieu un seul point.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>“{text}” is longer than the time steps to count by.</source>
<translation>« {text} » dure plus que les pas de temps du comptage.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Count by longer time steps.</source>
<translation>Comptez par pas de temps plus longs.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>The study period from “{start}” to “{end}” does not fit the cases.</source>
<translation>La période d’étude de « {start} » à « {end} » ne correspond pas aux cas.</translation>
</message>
<message>
<location filename="../../engine/reading/satscan/study.py" />
<source>Write its start and end as the cases' dates are written, or leave them empty.</source>
<translation>Écrivez son début et sa fin comme les dates des cas, ou laissez-les vides.</translation>
</message>
<message>
<location filename="../../engine/reading/source.py" />
<source>In “{layer}”, the expression {text} fails on feature {id}: {reason}.</source>
<translation>Dans « {layer} », l’expression {text} échoue sur l’entité {id} : {reason}.</translation>
</message>
<message>
<location filename="../../engine/reading/source.py" />
<source>Correct the expression.</source>
<translation>Corrigez l’expression.</translation>
</message>
<message>
<location filename="../../engine/reading/table_rows.py" />
<source>row {n} ({key})</source>
<translation>ligne {n} ({key})</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>the population</source>
<translation>la population</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>In “{layer}”, fewer than two time steps have values for every variable: see {names}.</source>
<translation>Dans « {layer} », moins de deux dates ont des valeurs pour toutes les variables : voyez {names}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>Choose variables, and a population if any, that cover the same time steps.</source>
<translation>Choisissez des variables, et une éventuelle population, qui couvrent les mêmes dates.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>1 time step was skipped because it has no values of {names}: {times}.</source>
<translation>{n} date a été sautée, car elle n’a pas de valeurs de {names} : {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/assembly.py" />
<source>{n} time steps were skipped because they have no values of {names}: {times}.</source>
<translation>{n} dates ont été sautées, car elles n’ont pas de valeurs de {names} : {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks run from Monday to Sunday (ISO): {week} begins on {day}.</source>
<translation>Les semaines vont du lundi au dimanche (ISO) : {week} commence le {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks run from Sunday to Saturday (MMWR): {week} begins on {day}.</source>
<translation>Les semaines vont du dimanche au samedi (MMWR) : {week} commence le {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Weeks are counted from 1 January: {week} begins on {day}.</source>
<translation>Les semaines sont comptées depuis le 1er janvier : {week} commence le {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{calendar}: {week} begins on {day}.</source>
<translation>{calendar} : {week} commence le {day}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{first} to {last} were taken for months.</source>
<translation>{first} à {last} ont été pris pour des mois.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, {first} to {last} may be months or weeks. They were taken for months. If they are weeks, choose the calendar (CALENDAR).</source>
<translation>{source}, {first} à {last} peuvent être des mois ou des semaines. Ils ont été pris pour des mois. Si ce sont des semaines, choisissez le calendrier (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, {year} has a week 53, which it lacks in the chosen calendar.</source>
<translation>{source}, {year} a une semaine 53, qu’elle n’a pas dans le calendrier choisi.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Choose another calendar, or correct those rows.</source>
<translation>Choisissez un autre calendrier, ou corrigez ces lignes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, the time steps are weeks, and cannot be months.</source>
<translation>{source}, les pas de temps sont des semaines, et ne peuvent pas être des mois.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>Choose a calendar of weeks. To add weeks up, regroup them (REGROUP).</source>
<translation>Choisissez un calendrier de semaines. Pour additionner des semaines, regroupez-les (REGROUP).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/calendars.py" />
<source>{source}, the weeks numbered 53 fit neither the ISO nor the MMWR calendar, so weeks were counted from 1 January. If they begin on a fixed day, choose the calendar (CALENDAR).</source>
<translation>{source}, les semaines 53 ne suivent ni le calendrier ISO ni le MMWR : les semaines ont donc été comptées depuis le 1er janvier. Si elles commencent un jour fixe, choisissez le calendrier (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/cells.py" />
<source>In “{layer}”, field “{field}” of {row}</source>
<translation>Dans « {layer} », {row}, le champ « {field} »</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>{day} stands for {first} to {last}.</source>
<translation>{day} désigne la période du {first} au {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>The dates are Saturdays, and each was taken for the first day of its week: {example} If they are the last days, say so (CALENDAR).</source>
<translation>Les dates sont des samedis, et chacune a été prise pour le premier jour de sa semaine : {example} Si ce sont les derniers jours, dites-le (CALENDAR).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>They are the last days</source>
<translation>Ce sont les derniers jours</translation>
</message>
<message>
<location filename="../../engine/reading/tables/covered_days.py" />
<source>They are the first days</source>
<translation>Ce sont les premiers jours</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>“{word}” is no doubt that can be confirmed (CONFIRMED).</source>
<translation>« {word} » n’est pas un doute que l’on peut confirmer (CONFIRMED).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>In “{option}”, “{text}” is not a pair.</source>
<translation>Dans « {option} », « {text} » n’est pas une paire.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/doubts.py" />
<source>Write each pair as old=new, with semicolons between the pairs.</source>
<translation>Écrivez chaque paire ancien=nouveau, avec des points-virgules entre les paires.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>“{table}” has no rows.</source>
<translation>« {table} » n’a aucune ligne.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Check its filter, or choose another table.</source>
<translation>Vérifiez son filtre, ou choisissez une autre table.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>No key of “{table}” ({rows}) matches a key of “{layer}” ({areas}).</source>
<translation>Aucune clé de « {table} » ({rows}) ne correspond à une clé de « {layer} » ({areas}).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>all empty</source>
<translation>toutes vides</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>The keys agree only in part: “{row}” of “{table}” was matched to “{area}” of “{layer}”, and the others likewise. Check that these are the same place.</source>
<translation>Les clés ne concordent qu’en partie : « {row} » de « {table} » a été apparié à « {area} » de « {layer} », et les autres de même. Vérifiez que c’est le même lieu.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose two fields that hold the same codes or names. A key can also be an expression, such as left(code, 5) or state * 1000 + county.</source>
<translation>Choisissez deux champs qui contiennent les mêmes codes ou noms. Une clé peut aussi être une expression, comme left(code, 5) ou state * 1000 + county.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>If parts of them stand for the same places, give {areas} as the key of the areas and {rows} as the table's. Then {n} areas have rows.</source>
<translation>Si des parties de ces clés désignent les mêmes lieux, donnez {areas} comme clé des zones et {rows} comme clé de la table. Alors {n} zones ont des lignes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>In “{layer}”, the key of {area}</source>
<translation>Dans « {layer} », la clé de {area}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>one area</source>
<translation>une zone</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>another</source>
<translation>une autre</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>that of {area}</source>
<translation>celle de {area}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{place} holds “{key}”, and so does {other}, which lies elsewhere.</source>
<translation>{place} contient « {key} », tout comme {other}, qui se trouve ailleurs.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose a key that differs for each area or, if they are one area, dissolve them.</source>
<translation>Choisissez une clé propre à chaque zone ou, si elles n’en font qu’une, fusionnez-les.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Keys such as “{key}” do not match, because “{table}” or “{layer}” was opened with the wrong encoding.</source>
<translation>Des clés comme « {key} » ne concordent pas, car « {table} » ou « {layer} » a été ouvert avec le mauvais encodage.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>Choose the table's encoding, or a layer's in Layer Properties ▸ Source. Or join on codes.</source>
<translation>Choisissez l’encodage de la table, ou celui d’une couche dans Propriétés de la couche ▸ Source. Ou joignez par des codes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>1 key of “{table}” matches no area, and its rows were not used: {keys}.</source>
<translation>{n} clé de « {table} » ne correspond à aucune zone, et ses lignes n’ont pas été utilisées : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{n} keys of “{table}” match no area, and their rows were not used: {keys}.</source>
<translation>{n} clés de « {table} » ne correspondent à aucune zone, et leurs lignes n’ont pas été utilisées : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>1 area of “{layer}” has no row in the table: {keys}.</source>
<translation>{n} zone de « {layer} » n’a pas de ligne dans la table : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/keys.py" />
<source>{n} areas of “{layer}” have no row in the table: {keys}.</source>
<translation>{n} zones de « {layer} » n’ont pas de ligne dans la table : {keys}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} is infinite.</source>
<translation>{place} est infini.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Write the number alone in such cells, or use another field.</source>
<translation>N’écrivez que le nombre dans ces cellules, ou utilisez un autre champ.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Most of its cells are words. Choose the field that holds the numbers.</source>
<translation>La plupart de ses cellules sont des mots. Choisissez le champ qui contient les nombres.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Correct it or, if it means “no data”, add it to the codes for missing values.</source>
<translation>Corrigez-le ou, s’il signifie « pas de données », ajoutez-le aux codes des valeurs manquantes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is not a number.</source>
<translation>{place} contient « {text} », qui n’est pas un nombre.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>1 number in “{layer}” was read without its flag, footnote or interval: “{example}”. See what the publisher says of it.</source>
<translation>{n} nombre de « {layer} » a été lu sans sa marque, sa note ou son intervalle : « {example} ». Voyez ce qu’en dit l’éditeur des données.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{n} numbers in “{layer}” were read without their flag, footnote or interval, such as “{example}”. See what the publisher says of them.</source>
<translation>{n} nombres de « {layer} » ont été lus sans leur marque, leur note ou leur intervalle, comme « {example} ». Voyez ce qu’en dit l’éditeur des données.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is a class of values and not one number.</source>
<translation>{place} contient « {text} », qui est une classe de valeurs et non un nombre.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose to scan the middle of each class.</source>
<translation>Choisissez d’analyser le milieu de chaque classe.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Classes such as “{example}” were scanned by their middles. Differences within a class cannot be seen, and the figures are only as exact as the classes.</source>
<translation>Les classes comme « {example} » ont été analysées par leur milieu. Les différences au sein d’une classe sont invisibles, et les chiffres ne sont pas plus précis que les classes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, but that field also holds “{other}”.</source>
<translation>{place} contient « {text} », mais ce champ contient aussi « {other} ».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Write all its numbers with the same decimal mark.</source>
<translation>Écrivez tous ses nombres avec le même séparateur décimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which does not have the chosen decimal mark.</source>
<translation>{place} contient « {text} », qui n’a pas le séparateur décimal choisi.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose the other decimal mark, or leave it automatic.</source>
<translation>Choisissez l’autre séparateur décimal, ou laissez-le en automatique.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>{place} holds “{text}”, which is {point} with a decimal point and {comma} with a decimal comma.</source>
<translation>{place} contient « {text} », qui vaut {point} avec un point décimal et {comma} avec une virgule décimale.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/numbers.py" />
<source>Choose the decimal mark.</source>
<translation>Choisissez le séparateur décimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The cases of “{layer}” cannot be counted without a date.</source>
<translation>Les cas de « {layer} » ne peuvent pas être comptés sans date.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the field with the date of each case as the time field.</source>
<translation>Choisissez comme champ de temps celui qui porte la date de chaque cas.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{layer}” is a list of cases, so it cannot give the population.</source>
<translation>« {layer} » est une liste de cas : elle ne peut donc pas donner la population.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Take the population from the areas' layer, or from a table of its own.</source>
<translation>Prenez la population dans la couche des zones, ou dans une table à part.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the fields that hold the time series.</source>
<translation>Choisissez les champs qui contiennent les séries temporelles.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>If each row is one case, choose the period to count them by (COUNT_BY).</source>
<translation>Si chaque ligne est un cas, choisissez la période par laquelle les compter (COUNT_BY).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>No field of “{layer}” was chosen.</source>
<translation>Aucun champ de « {layer} » n’est choisi.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” was chosen both as the time and as a value.</source>
<translation>« {field} » est choisi à la fois comme temps et comme valeur.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose the field that holds the values.</source>
<translation>Choisissez le champ qui contient les valeurs.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>It is not known which field of “{layer}” is the population.</source>
<translation>On ne sait pas quel champ de « {layer} » est la population.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field or, without a time field, one field for each time.</source>
<translation>Choisissez un champ ou, sans champ de temps, un champ par date.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” holds the values, the population or the time.</source>
<translation>« {field} » contient les valeurs, la population ou le temps.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Adjust only for columns that name groups, such as age and sex.</source>
<translation>N’ajustez que sur des colonnes qui nomment des groupes, comme l’âge et le sexe.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>In the headings of “{layer}”</source>
<translation>Dans les en-têtes de « {layer} »</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The population fields ({fields}) are not one series.</source>
<translation>Les champs de population ({fields}) ne forment pas une seule série.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field, or one field for each time.</source>
<translation>Choisissez un champ, ou un champ par date.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>people</source>
<translation>personnes</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{field}” of “{layer}” is only one time.</source>
<translation>« {field} » de « {layer} » ne représente qu’une date.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Choose one field for each time or, if each row is one time, choose the time field.</source>
<translation>Choisissez un champ par date ou, si chaque ligne est une date, choisissez le champ de temps.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The names of the fields hold no dates, so they were taken in the order given, as equal steps: {fields}.</source>
<translation>Les noms des champs ne contiennent pas de dates : ils ont donc été pris dans l’ordre donné, à pas égaux : {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>If they are streams of one time, state that time (TIMES).</source>
<translation>Si ce sont plusieurs sources à une même date, indiquez cette date (TIMES).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>In “{layer}”, these fields belong to no series of time steps: {fields}.</source>
<translation>Dans « {layer} », ces champs n’appartiennent à aucune série temporelle : {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Leave them out, or state the time of each field.</source>
<translation>Retirez-les, ou indiquez la date de chaque champ.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The names of the fields</source>
<translation>Les noms des champs</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>“{first}” and “{second}” stand for the same time, {time}.</source>
<translation>« {first} » et « {second} » désignent la même date, {time}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Leave one of them out, or state the time of each field.</source>
<translation>Retirez l’un des deux, ou indiquez la date de chaque champ.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>Names such as “{field}” may have been cut to ten characters by a shapefile. If so, their numbers are not time steps: pick the fields by hand and state the time steps.</source>
<translation>Des noms comme « {field} » ont peut-être été coupés à dix caractères par un shapefile. Leurs numéros ne sont alors pas des dates : choisissez les champs à la main et indiquez les dates.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>The stated time steps ({times}) do not give one time to each of the {n} fields.</source>
<translation>Les dates indiquées ({times}) n’en donnent pas une à chacun des {n} champs.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/plan.py" />
<source>List one number or date for each field, as in “2000, 2005, 2010” or “2000..2018”.</source>
<translation>Listez un nombre ou une date par champ, comme « 2000, 2005, 2010 » ou « 2000..2018 ».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/questions.py" />
<source>{subject} ({examples}) do not show which part is the day and which the month.</source>
<translation>{subject} ({examples}) ne montrent pas quelle partie est le jour et laquelle le mois.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/questions.py" />
<source>Choose the order of the dates.</source>
<translation>Choisissez l’ordre des dates.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>rate of {cases} per {n}</source>
<translation>taux de {cases} pour {n}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>ratio of {cases} to those expected</source>
<translation>ratio de {cases} aux cas attendus</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>The values were divided by the population, but they do not look like numbers of cases. If they are rates already, turn off “Divide by the population”.</source>
<translation>Les valeurs ont été divisées par la population, mais ne ressemblent pas à des nombres de cas. Si ce sont déjà des taux, décochez « Diviser par la population ».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>1 area has so few people that under {few} cases are expected at a time, which makes its rate unstable: {areas}. Let the areas weigh by their population.</source>
<translation>{n} zone est si peu peuplée qu’on y attend moins de {few} cas par date, ce qui rend son taux instable : {areas}. Pondérez les zones par leur population.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/rates.py" />
<source>{n} areas have so few people that under {few} cases are expected at a time, which makes their rates unstable: {areas}. Let the areas weigh by their population.</source>
<translation>{n} zones sont si peu peuplées qu’on y attend moins de {few} cas par date, ce qui rend leurs taux instables : {areas}. Pondérez les zones par leur population.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/respelling.py" />
<source>Time steps such as 2019.1 were stored as numbers, so January and October are alike.</source>
<translation>Des dates comme 2019.1 sont stockées en nombres : janvier et octobre se confondent donc.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/respelling.py" />
<source>Write them as 2019-01 and 2019-10, or load the column as text.</source>
<translation>Écrivez-les 2019-01 et 2019-10, ou chargez la colonne comme texte.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>{name} almost never falls, so it may be a running total. If so, say that the values are running totals, and what was added at each time is scanned instead.</source>
<translation>{name} ne baisse presque jamais : c’est peut-être un cumul. Si oui, dites que les valeurs sont des cumuls, et l’on analysera ce qui s’ajoute à chaque date.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>{name} often falls, so it is not a running total.</source>
<translation>{name} baisse souvent : ce n’est donc pas un cumul.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>Turn off “The values are running totals”.</source>
<translation>Décochez « Les valeurs sont des cumuls ».</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>The running total of {name} falls once. That was taken for a correction, and subtracted from the time steps just before.</source>
<translation>Le cumul de {name} baisse une fois. Cela a été pris pour une correction, et retiré des dates précédentes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/running_totals.py" />
<source>The running total of {name} falls {n} times. These were taken for corrections, and subtracted from the time steps just before.</source>
<translation>Le cumul de {name} baisse {n} fois. Cela a été pris pour des corrections, et retiré des dates précédentes.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>The time steps</source>
<translation>Les dates</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>{count} from {first} to {last}</source>
<translation>{count}, de {first} à {last}</translation>
</message>
<message>
<location filename="../../engine/reading/tables/series.py" />
<source>{count} from {first} to {last}, unevenly spaced</source>
<translation>{count}, de {first} à {last}, à intervalles inégaux</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>1 point of “{layer}” lies at exactly 0, 0, and was probably not located: {points}. Correct it or filter it out, and distrust any cluster that holds it.</source>
<translation>{n} point de « {layer} » est exactement en 0, 0, et n’a sans doute pas été localisé : {points}. Corrigez-le ou écartez-le, et méfiez-vous de tout agrégat qui le contient.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>{n} points of “{layer}” lie at exactly 0, 0, and were probably not located: {points}. Correct them or filter them out, and distrust any cluster that holds them.</source>
<translation>{n} points de « {layer} » sont exactement en 0, 0, et n’ont sans doute pas été localisés : {points}. Corrigez-les ou écartez-les, et méfiez-vous de tout agrégat qui les contient.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>1 point of “{layer}” lies far from all the others: {points}. Check its coordinates.</source>
<translation>{n} point de « {layer} » est loin de tous les autres : {points}. Vérifiez ses coordonnées.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/stray_points.py" />
<source>{n} points of “{layer}” lie far from all the others: {points}. Check their coordinates, for they may make a cluster of their own.</source>
<translation>{n} points de « {layer} » sont loin de tous les autres : {points}. Vérifiez leurs coordonnées, car ils peuvent former un agrégat à eux seuls.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>The dates are very unevenly spaced: nothing lies between {first} and {second}. If they were misread, state them (TIMES).</source>
<translation>Les dates sont très inégalement espacées : il n’y a rien entre {first} et {second}. Si elles ont été mal lues, indiquez-les (TIMES).</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} holds the value {code}, which was used as a real number. If it stands for “no data”, list it among the codes for missing values and run again.</source>
<translation>{name} contient la valeur {code}, qui a été utilisée comme un vrai nombre. Si elle signifie « pas de données », ajoutez-la aux codes des valeurs manquantes et relancez.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} holds both {whole} and {fraction}. If that point separates thousands, choose the file itself as the table, rather than a layer of it, and the comma as the decimal mark.</source>
<translation>{name} contient à la fois {whole} et {fraction}. Si ce point sépare les milliers, choisissez comme table le fichier lui-même plutôt que sa couche, et la virgule comme séparateur décimal.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>{name} looks like raw counts. Clusters of counts mostly show where more people live. Give the population too, so that rates are scanned.</source>
<translation>{name} ressemble à des effectifs bruts. Les agrégats d’effectifs montrent surtout où vivent plus de gens. Donnez aussi la population, pour analyser des taux.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>In 1 area, {name} swings over {factor} times as much as is usual: {areas}. Rates of small populations do that. Check any cluster that rests on it.</source>
<translation>Dans {n} zone, {name} varie plus de {factor} fois plus que d’ordinaire : {areas}. Les taux de petites populations font cela. Vérifiez tout agrégat qui repose sur elle.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/suspicions.py" />
<source>In {n} areas, {name} swings over {factor} times as much as is usual: {areas}. Rates of small populations do that. Check any cluster that rests on them.</source>
<translation>Dans {n} zones, {name} varie plus de {factor} fois plus que d’ordinaire : {areas}. Les taux de petites populations font cela. Vérifiez tout agrégat qui repose sur elles.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>In field “{field}” of “{layer}”</source>
<translation>Dans le champ « {field} » de « {layer} »</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>Fill in its time, filter such rows out, or choose another time field.</source>
<translation>Complétez sa date, écartez ces lignes par un filtre, ou choisissez un autre champ de temps.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>{place} holds “{text}”, which is not among the stated time steps.</source>
<translation>{place} contient « {text} », qui n’est pas parmi les périodes indiquées.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>List every time of that field from first to last, with semicolons between them.</source>
<translation>Listez toutes les valeurs de ce champ, de la première à la dernière, séparées par des points-virgules.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>{place} holds “{text}”, which is not a time, or not like the others.</source>
<translation>{place} contient « {text} », qui n’est pas une date, ou pas comme les autres.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>If it is a total or a slip, filter it out or correct it. Otherwise state the time steps (TIMES) from first to last, with semicolons between them. The field holds: {times}.</source>
<translation>Si c’est un total ou une erreur, écartez-le ou corrigez-le. Sinon, indiquez les périodes (TIMES) de la première à la dernière, séparées par des points-virgules. Le champ contient : {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/tables/time_column.py" />
<source>The numbers in field “{field}” of “{layer}” were read as a spreadsheet's dates: {number} is {date}.</source>
<translation>Les nombres du champ « {field} » de « {layer} » ont été lus comme des dates de tableur : {number} est le {date}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The end date “{text}” is not a date, or could be several.</source>
<translation>La date de fin « {text} » n’est pas une date, ou pourrait en être plusieurs.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>In “{text}”</source>
<translation>Dans « {text} »</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Write it as in 2024-03-31, 2024-W13, 2024-03 or 2024, or as today or yesterday.</source>
<translation>Écrivez-la comme 2024-03-31, 2024-W13, 2024-03 ou 2024, ou bien aujourd’hui ou hier.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The time steps of “{table}” are not on the calendar.</source>
<translation>Les pas de temps de « {table} » ne sont pas sur le calendrier.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Give the number of the last time as the end date, or leave it empty.</source>
<translation>Donnez comme date de fin le numéro du dernier pas de temps, ou laissez-la vide.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Too few time steps are left to scan: “{table}” runs from {first} to {last}.</source>
<translation>Il reste trop peu de dates à analyser : « {table} » couvre {first} – {last}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Choose another end date, a longer baseline, or shorter periods to count by.</source>
<translation>Choisissez une autre date de fin, une période étudiée plus longue, ou comptez par périodes plus courtes.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>“{table}” ends at {last}, before the end date {end}, and so does the scan. If absent rows mean no cases, say so; if not, the latest data has not arrived.</source>
<translation>« {table} » finit ({last}) avant la date de fin ({end}), et l’analyse aussi. Si les lignes absentes signifient zéro cas, dites-le ; sinon, les dernières données ne sont pas arrivées.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>The baseline has only {n} time steps, because “{table}” begins at {first}.</source>
<translation>La période étudiée n’a que {n} pas de temps, car « {table} » commence plus tard ({first}).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>Check its first and last dates, count by longer periods, or set a baseline.</source>
<translation>Vérifiez ses première et dernière dates, comptez par périodes plus longues, ou limitez la période étudiée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/baseline.py" />
<source>“{table}” has no row after {last}, and the time steps since were taken to have no cases. If the latest data has not arrived, an outbreak could be missed.</source>
<translation>« {table} » n’a aucune ligne après cette date : {last}. Les suivantes ont été prises pour sans cas. Si les dernières données ne sont pas arrivées, une flambée pourrait être manquée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>In “{layer}”, field “{field}” is empty.</source>
<translation>Dans « {layer} », le champ « {field} » est vide.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Choose the field with the date of report, or leave that setting empty.</source>
<translation>Choisissez le champ de la date de déclaration, ou laissez ce réglage vide.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>{place} holds “{text}”, which is not a date, or is longer than the periods to count by.</source>
<translation>{place} contient « {text} », qui n’est pas une date, ou dure plus que les périodes de comptage.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Choose the field with the date of each case, or count by longer periods.</source>
<translation>Choisissez le champ qui porte la date de chaque cas, ou comptez par périodes plus longues.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>1 row of “{table}” has no date in “{field}”, and was not counted.</source>
<translation>{n} ligne de « {table} » n’a pas de date dans « {field} », et n’a pas été comptée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>{n} rows of “{table}” have no date in “{field}”, and were not counted.</source>
<translation>{n} lignes de « {table} » n’ont pas de date dans « {field} », et n’ont pas été comptées.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>The field holds “{text}” in {row}.</source>
<translation>Le champ contient « {text} » ({row}).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>The cases run from {first} to {last}, so {time} is incomplete and has too few. Regrouping leaves it out.</source>
<translation>Les cas vont du {first} au {last} : la période {time} est donc incomplète et en a trop peu. Le regroupement l’écarte.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/case_dates.py" />
<source>Leave it out</source>
<translation>L’écarter</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Fridays</source>
<translation>les vendredis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Mondays</source>
<translation>les lundis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Thursdays</source>
<translation>les jeudis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Tuesdays</source>
<translation>les mardis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Wednesdays</source>
<translation>les mercredis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Saturdays</source>
<translation>les samedis</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Sundays</source>
<translation>les dimanches</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Years have 52 weeks here, so no week 53 is counted.</source>
<translation>Les années ont ici 52 semaines : aucune semaine 53 n’est comptée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>“{table}” has no counts for {times}. That time was left out, and not taken for no cases. If there were none, say that absent rows mean so (BLANKS).</source>
<translation>« {table} » n’a pas d’effectifs pour {times}. Cette date a été écartée, et non prise pour zéro cas. S’il n’y en a pas eu, dites que les lignes absentes le signifient (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>“{table}” has no counts for {n} time steps: {times}. They were left out, and not taken for no cases. If there were none, say that absent rows mean so (BLANKS).</source>
<translation>« {table} » n’a pas d’effectifs pour {n} dates : {times}. Elles ont été écartées, et non prises pour zéro cas. S’il n’y en a pas eu, dites que les lignes absentes le signifient (BLANKS).</translation>
</message>
<message>
<location filename="../../engine/reading/timing/closed_times.py" />
<source>Nothing is reported on these days, which are left out: {days}.</source>
<translation>Rien n’est déclaré ces jours-là, qui sont écartés : {days}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} holds “{text}”, which is in the future.</source>
<translation>{place} contient « {text} », qui est dans le futur.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>Correct the date, or set an end date.</source>
<translation>Corrigez la date, ou fixez une date de fin.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} is empty, or earlier than the case. It was taken as reported at once.</source>
<translation>{place} est vide, ou antérieur au cas. Le cas a été pris pour déclaré aussitôt.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/report_dates.py" />
<source>{place} is empty, or earlier than the case. That is so in {n} rows, which were taken as reported at once.</source>
<translation>{place} est vide, ou antérieur au cas. C’est ainsi dans {n} lignes, prises pour déclarées aussitôt.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, far from the other cases ({first} to {last}). It was left out. Correct it if it is a slip.</source>
<translation>{place} contient « {text} », loin des autres cas ({first} – {last}). Ce cas a été écarté. Corrigez-le si c’est une erreur.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, far from most cases ({first} to {last}). {n} such rows were left out. Correct them if they are slips.</source>
<translation>{place} contient « {text} », loin de la plupart des cas ({first} – {last}). {n} lignes de ce genre ont été écartées. Corrigez-les si ce sont des erreurs.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>The dates are right</source>
<translation>Les dates sont justes</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>{place} holds “{text}”, long after most cases ({first} to {last}), and the scan runs up to the latest. If that is a slip, it can hide an outbreak.</source>
<translation>{place} contient « {text} », bien après la plupart des cas ({first} – {last}), et l’analyse va jusqu’au dernier. Si c’est une erreur, elle peut cacher une flambée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/stray_dates.py" />
<source>End the scan before it</source>
<translation>Finir l’analyse avant</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>The time is put together from {fields}.</source>
<translation>Le temps est composé de {fields}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>In “{layer}”, field “{field}” holds only one time, {time}, in the rows that belong to an area.</source>
<translation>Dans « {layer} », le champ « {field} » ne contient qu’une date, {time}, dans les lignes qui appartiennent à une zone.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/timeline.py" />
<source>Choose the field that holds the year or date of each row, and check the keys.</source>
<translation>Choisissez le champ qui contient l’année ou la date de chaque ligne, et vérifiez les clés.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” runs from {first} to {last}, so {times} is incomplete and was left out.</source>
<translation>« {table} » va du {first} au {last} : la période {times} est donc incomplète, et a été écartée.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” runs from {first} to {last}, so incomplete periods were left out: {times}.</source>
<translation>« {table} » va du {first} au {last} : les périodes incomplètes ont donc été écartées : {times}.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>“{table}” has too few whole periods of that length to scan.</source>
<translation>« {table} » a trop peu de périodes entières de cette durée pour une analyse.</translation>
</message>
<message>
<location filename="../../engine/reading/timing/whole_periods.py" />
<source>Regroup into shorter periods, or leave the time steps as they are.</source>
<translation>Regroupez en périodes plus courtes, ou laissez les pas de temps tels quels.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A list of cases cannot hold rolling sums.</source>
<translation>Une liste de cas ne peut pas contenir de sommes glissantes.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Clear the period to count by (COUNT_BY), or the rolling sums (ROLLING_SUM).</source>
<translation>Retirez la période de comptage (COUNT_BY), ou les sommes glissantes (ROLLING_SUM).</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A date of report was chosen, but the table is not read as a list of cases.</source>
<translation>Une date de déclaration est choisie, mais la table n’est pas lue comme une liste de cas.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose the period to count the cases by (COUNT_BY), or clear the date of report.</source>
<translation>Choisissez la période par laquelle compter les cas (COUNT_BY), ou retirez la date de déclaration.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Fields of a table were chosen, but no table.</source>
<translation>Des champs de table sont choisis, mais pas de table.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose the table with the values (TABLE), or clear its fields.</source>
<translation>Choisissez la table des valeurs (TABLE), ou retirez ses champs.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Both a table and fields of the areas' layer were given as the values.</source>
<translation>Une table et des champs de la couche des zones sont donnés à la fois comme valeurs.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>With a table, use TABLE_FIELDS and TABLE_TIME_FIELD, not FIELDS and TIME_FIELD.</source>
<translation>Avec une table, utilisez TABLE_FIELDS et TABLE_TIME_FIELD, et non FIELDS et TIME_FIELD.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A population was chosen in more than one layer or table.</source>
<translation>Une population est choisie dans plus d’une couche ou table.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Give only one of them.</source>
<translation>N’en donnez qu’une.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Fields of a table with the population were chosen, but no such table.</source>
<translation>Des champs d’une table de population sont choisis, mais pas cette table.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>Choose it (POPULATION_TABLE), or clear its fields.</source>
<translation>Choisissez-la (POPULATION_TABLE), ou retirez ses champs.</translation>
</message>
<message>
<location filename="../../engine/reading/to_dataset.py" />
<source>A scan needs at least {least} areas with a geometry, and “{layer}” gives {n}.</source>
<translation>Une analyse demande au moins {least} zones avec une géométrie, et « {layer} » en donne {n}.</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>January February March April May June July August September October November December</source>
<translation>janvier février mars avril mai juin juillet août septembre octobre novembre décembre</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
<translation>janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{day} {month}</source>
<translation>{day} {month}</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{day} {month} {year}</source>
<translation>{day} {month} {year}</translation>
</message>
<message>
<location filename="../../engine/support/dates.py" />
<source>{month} {year}</source>
<translation>{month} {year}</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{path}” could not be written: {reason}. Any earlier file of that name is unchanged.</source>
<translation>« {path} » n’a pas pu être écrit : {reason}. Tout fichier antérieur de ce nom est inchangé.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>Free some disk space, close any program that has it open, or choose another place.</source>
<translation>Libérez de l’espace disque, fermez tout programme qui l’a ouvert, ou choisissez un autre endroit.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>another program changed it meanwhile</source>
<translation>un autre programme l’a modifié entre-temps</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{path}” could not be read: {reason}.</source>
<translation>« {path} » n’a pas pu être lu : {reason}.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>The folder of “{path}” does not exist.</source>
<translation>Le dossier de « {path} » n’existe pas.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>Create it, or choose another folder.</source>
<translation>Créez-le, ou choisissez un autre dossier.</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>it is a folder or a device</source>
<translation>c’est un dossier ou un périphérique</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{file}” is read-only</source>
<translation>« {file} » est en lecture seule</translation>
</message>
<message>
<location filename="../../engine/support/drafts.py" />
<source>“{file}” is open in QGIS or another program</source>
<translation>« {file} » est ouvert dans QGIS ou un autre programme</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>The computer ran out of memory.</source>
<translation>L’ordinateur n’a plus de mémoire.</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>Close other programs, lower the largest cluster, or adjust for fewer groups.</source>
<translation>Fermez d’autres programmes, réduisez le plus grand agrégat, ou ajustez sur moins de groupes.</translation>
</message>
<message>
<location filename="../../engine/support/errors.py" />
<source>SigFSS met an error of its own ({error}).</source>
<translation>SigFSS a rencontré une erreur interne ({error}).</translation>
</message>
<message>
<location filename="../../engine/support/geometry.py" />
<source>The coordinates are not longitudes and latitudes in degrees.</source>
<translation>Les coordonnées ne sont pas des longitudes et latitudes en degrés.</translation>
</message>
<message>
<location filename="../../engine/support/geometry.py" />
<source>Set the right coordinate reference system, or use planar distance.</source>
<translation>Fixez le bon système de coordonnées, ou utilisez la distance plane.</translation>
</message>
<message>
<location filename="../../engine/support/memory.py" />
<source>This scan would need about {needed} GB of memory, and {available} GB can be used.</source>
<translation>Cette analyse demanderait environ {needed} Go de mémoire, et {available} Go sont utilisables.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Open “OSGeo4W Setup” from the Start menu, choose Advanced Install and select python3-{name}; or ask for QGIS's standalone installer, which includes it. Then restart QGIS.</source>
<translation>Ouvrez « OSGeo4W Setup » dans le menu Démarrer, choisissez Advanced Install et sélectionnez python3-{name} ; ou demandez l’installateur autonome de QGIS, qui l’inclut. Puis redémarrez QGIS.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install QGIS from qgis.org, whose macOS package includes it.</source>
<translation>Installez QGIS depuis qgis.org, dont le paquet macOS l’inclut.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install the system's package, as with “sudo apt install python3-{name}” or “sudo dnf install python3-{name}”. Then restart QGIS.</source>
<translation>Installez le paquet du système, par exemple avec « sudo apt install python3-{name} » ou « sudo dnf install python3-{name} ». Puis redémarrez QGIS.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>SigFSS needs the Python package {name}, which this QGIS lacks.</source>
<translation>SigFSS a besoin du paquet Python {name}, qui manque à ce QGIS.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>To read maps without QGIS, SigFSS needs the Python package {name}.</source>
<translation>Pour lire des cartes sans QGIS, SigFSS a besoin du paquet Python {name}.</translation>
</message>
<message>
<location filename="../../engine/support/packages.py" />
<source>Install SigFSS with its extra “geo”: {command}</source>
<translation>Installez SigFSS avec son complément « geo » : {command}</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>The outputs {first} and {second} would overwrite each other in “{path}”.</source>
<translation>Les sorties {first} et {second} s’écraseraient l’une l’autre dans « {path} ».</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>Give each its own file, or its own table in a GeoPackage.</source>
<translation>Donnez à chacune son fichier, ou sa table dans un GeoPackage.</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>The output {name} would overwrite “{path}”, which is an input.</source>
<translation>La sortie {name} écraserait « {path} », qui est une entrée.</translation>
</message>
<message>
<location filename="../../engine/support/storage.py" />
<source>Choose another file or table.</source>
<translation>Choisissez un autre fichier ou une autre table.</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 week</source>
<translation>{n} semaine</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} weeks</source>
<translation>{n} semaines</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 month</source>
<translation>{n} mois</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} months</source>
<translation>{n} mois</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 quarter</source>
<translation>{n} trimestre</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} quarters</source>
<translation>{n} trimestres</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 year</source>
<translation>{n} an</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{items} and {n} more</source>
<translation>{items} et {n} de plus</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 second</source>
<translation>{n} seconde</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} seconds</source>
<translation>{n} secondes</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 minute</source>
<translation>{n} minute</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} minutes</source>
<translation>{n} minutes</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>1 hour</source>
<translation>{n} heure</translation>
</message>
<message>
<location filename="../../engine/support/text.py" />
<source>{n} hours</source>
<translation>{n} heures</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{disease} in {place}</source>
<translation>{disease} dans {place}</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>No signal up to {day}.</source>
<translation>Aucun signal jusqu’au {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>No new signal up to {day}.</source>
<translation>Aucun nouveau signal jusqu’au {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 new signal up to {day}: {places}.</source>
<translation>{n} nouveau signal jusqu’au {day} : {places}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} new signals up to {day}: {places}.</source>
<translation>{n} nouveaux signaux jusqu’au {day} : {places}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 earlier signal grows.</source>
<translation>{n} signal antérieur s’amplifie.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} earlier signals grow.</source>
<translation>{n} signaux antérieurs s’amplifient.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 earlier signal goes on.</source>
<translation>{n} signal antérieur continue.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} earlier signals go on.</source>
<translation>{n} signaux antérieurs continuent.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 signal has ended.</source>
<translation>{n} signal a pris fin.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} signals have ended.</source>
<translation>{n} signaux ont pris fin.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The data seem to be out of date: they end on {day}.</source>
<translation>Les données semblent périmées : elles s’arrêtent le {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The data on {names} seem to be out of date: they end on {day}.</source>
<translation>Les données sur {names} semblent périmées : elles s’arrêtent le {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>The table no longer has cases of {names}, which had signals under way.</source>
<translation>La table n’a plus de cas de {names}, alors que des signaux étaient en cours.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{disease}: {text}</source>
<translation>{disease} : {text}</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>Signal {n} ({status})</source>
<translation>Signal {n} ({status})</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>Its latest cases, from {first} on, number {n} against {expected} expected.</source>
<translation>Ses derniers cas, depuis le {first}, sont au nombre de {n} contre {expected} attendus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>1 case from {first} on, where {expected} were expected.</source>
<translation>{n} cas depuis le {first}, alors qu’on en attendait {expected}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/bulletin.py" />
<source>{n} cases from {first} on, where {expected} were expected.</source>
<translation>{n} cas depuis le {first}, alors qu’on en attendait {expected}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>The signal</source>
<translation>Le signal</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>Incomplete</source>
<translation>Incomplet</translation>
</message>
<message>
<location filename="../../engine/surveillance/charts.py" />
<source>Cases on the map</source>
<translation>Cas sur la carte</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The signals cannot be kept in “{path}”.</source>
<translation>Les signaux ne peuvent pas être gardés dans « {path} ».</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give a file whose name ends in .gpkg.</source>
<translation>Donnez un fichier dont le nom finit par .gpkg.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” holds no history of signals.</source>
<translation>« {path} » ne contient pas d’historique de signaux.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Choose the file that the morning's run adds to.</source>
<translation>Choisissez le fichier que complète l’exécution du matin.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” holds the signals of {names}.</source>
<translation>« {path} » contient les signaux de {names}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give one of these as the disease.</source>
<translation>Donnez l’une d’elles comme maladie.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>There is no signal {n} of {disease}.</source>
<translation>Il n’y a pas de signal {n} pour {disease}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give the number that the morning page shows.</source>
<translation>Donnez le numéro qu’affiche la page du matin.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” is a history of signals, which a replay would replace.</source>
<translation>« {path} » est un historique de signaux, que rejouer le passé remplacerait.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Give the replay a file of its own.</source>
<translation>Donnez un fichier à part pour rejouer le passé.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>it is no GeoPackage</source>
<translation>ce n’est pas un GeoPackage</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>one of its tables is gone</source>
<translation>l’une de ses tables a disparu</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” comes from a newer version of SigFSS.</source>
<translation>L’historique « {path} » vient d’une version plus récente de SigFSS.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Update SigFSS. The file was left as it is.</source>
<translation>Mettez SigFSS à jour. Le fichier a été laissé tel quel.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” is locked by another program.</source>
<translation>L’historique « {path} » est verrouillé par un autre programme.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Wait for the other run, or end the editing in QGIS. It was left as it is.</source>
<translation>Attendez l’autre exécution, ou quittez le mode édition dans QGIS. Il a été laissé tel quel.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>The history “{path}” cannot be written ({reason}).</source>
<translation>L’historique « {path} » ne peut pas être écrit ({reason}).</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Check the file's permissions and the free space. It was left as it is.</source>
<translation>Vérifiez les droits du fichier et l’espace libre. Il a été laissé tel quel.</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>“{path}” is damaged, or is no history of signals ({reason}).</source>
<translation>« {path} » est endommagé, ou n’est pas un historique de signaux ({reason}).</translation>
</message>
<message>
<location filename="../../engine/surveillance/history.py" />
<source>Restore it from a backup, or begin a history in a new file. It was left as it is.</source>
<translation>Restaurez-le depuis une sauvegarde, ou commencez un historique dans un nouveau fichier. Il a été laissé tel quel.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>There was no run after {last}. The time steps before {first} were not looked at; a replay would show them.</source>
<translation>Il n’y a pas eu d’exécution après le {last}. Les dates antérieures au {first} n’ont pas été examinées ; rejouer le passé les montrerait.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>Scanning {disease}</source>
<translation>Analyse de {disease}</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The cases cannot be listed, because the table is not a list of cases.</source>
<translation>Les cas ne peuvent pas être listés, car la table n’est pas une liste de cas.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The history counts {disease} in steps of {old} days, and this table in {new}.</source>
<translation>L’historique compte {disease} par pas de {old} jours, et cette table par pas de {new}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>Count the cases as before, or begin a history in a new file.</source>
<translation>Comptez les cas comme avant, ou commencez un historique dans un nouveau fichier.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>An earlier run for {day} gave another answer. The history keeps both.</source>
<translation>Une exécution antérieure pour le {day} a donné une autre réponse. L’historique garde les deux.</translation>
</message>
<message>
<location filename="../../engine/surveillance/judging.py" />
<source>The history goes on to {last}, so this earlier day was not added.</source>
<translation>L’historique va jusqu’au {last} : ce jour antérieur n’a donc pas été ajouté.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>An earlier run for this day gave it with these figures. It is no signal now.</source>
<translation>Une exécution antérieure pour ce jour l’a donné avec ces chiffres. Ce n’est plus un signal.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>It came up on {day}, for which there was no run.</source>
<translation>Il est apparu le {day}, jour sans exécution.</translation>
</message>
<message>
<location filename="../../engine/surveillance/ledger.py" />
<source>These figures end on {day}. It no longer stands out.</source>
<translation>Ces chiffres s’arrêtent le {day}. Il ne ressort plus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/marking.py" />
<source>Signal {n} of {disease}, in {place}, is marked as seen.</source>
<translation>Le signal {n} de {disease}, dans {place}, est marqué comme vu.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>No.</source>
<translation>N°</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Status</source>
<translation>État</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Where</source>
<translation>Où</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>From</source>
<translation>Depuis</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Seen</source>
<translation>Vu</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>No signal</source>
<translation>Pas de signal</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Map of the signals</source>
<translation>Carte des signaux</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Signal {n}: {place}</source>
<translation>Signal {n} : {place}</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Seen on {day}.</source>
<translation>Vu le {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Cases and expected cases in {place}.</source>
<translation>Cas et cas attendus dans {place}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It is new.</source>
<translation>Il est nouveau.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It had ended, and is back again.</source>
<translation>Il avait pris fin, et il est de retour.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and has grown.</source>
<translation>Il a été donné d’abord pour le {day}, et s’est amplifié.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and goes on.</source>
<translation>Il a été donné d’abord pour le {day}, et continue.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}, and no longer stands out.</source>
<translation>Il a été donné d’abord pour le {day}, et ne ressort plus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>It was first given for {day}.</source>
<translation>Il a été donné d’abord pour le {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>That is {share} more.</source>
<translation>C’est {share} de plus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>That is {n} times as many.</source>
<translation>C’est {n} fois plus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Cases by area, with those expected: {areas}.</source>
<translation>Cas par zone, avec les cas attendus : {areas}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Show its 1 row of the list</source>
<translation>Afficher sa ligne de la liste</translation>
</message>
<message>
<location filename="../../engine/surveillance/morning_page.py" />
<source>Show its {n} rows of the list</source>
<translation>Afficher ses {n} lignes de la liste</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Each area is compared with its own past and with the whole map's course, so a rise everywhere is no signal.</source>
<translation>Chaque zone est comparée à son passé et à l’évolution de toute la carte : une hausse partout n’est donc pas un signal.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>The expected cases allow for the totals, such as the number of tests.</source>
<translation>Les cas attendus tiennent compte des totaux, comme le nombre de tests.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Only places around the sites of “{layer}” are watched.</source>
<translation>Seuls les lieux autour des sites de « {layer} » sont surveillés.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>The threshold allows about one false alarm in {n} days for each disease.</source>
<translation>Le seuil admet environ une fausse alerte en {n} jours pour chaque maladie.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>A signal shows where to look, not the cause.</source>
<translation>Un signal montre où regarder, et non la cause.</translation>
</message>
<message>
<location filename="../../engine/surveillance/page_parts.py" />
<source>Small counts are not hidden: this page is for use within the office.</source>
<translation>Les petits effectifs ne sont pas masqués : cette page est à usage interne.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>1 new signal from {first} to {last}.</source>
<translation>{n} nouveau signal du {first} au {last}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>{n} new signals from {first} to {last}.</source>
<translation>{n} nouveaux signaux du {first} au {last}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>Replaying {disease}</source>
<translation>Passé rejoué : {disease}</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>The day to replay from, “{text}”, is not a date, or could be several.</source>
<translation>Le jour à partir duquel rejouer, « {text} », n’est pas une date, ou pourrait en être plusieurs.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>The replay would begin after the data end, on {day}.</source>
<translation>On commencerait à rejouer après la fin des données, le {day}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay.py" />
<source>Choose an earlier day to replay from.</source>
<translation>Choisissez un jour antérieur à partir duquel rejouer.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Each morning was judged only by the cases dated, or reported, up to then.</source>
<translation>Chaque matin n’a été jugé que sur les cas datés, ou déclarés, jusque-là.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Replay of the past</source>
<translation>Le passé rejoué</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>The signals over time</source>
<translation>Les signaux au fil du temps</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>What the threshold does</source>
<translation>L’effet du seuil</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>About one false alarm in</source>
<translation>Environ une fausse alerte en</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>New signals</source>
<translation>Nouveaux signaux</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>On 1 of the {all} mornings the threshold came from simulated maps, for lack of cases or of history.</source>
<translation>Pour {n} des {all} matins, le seuil venait de cartes simulées, faute de cas ou d’historique.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>On {n} of the {all} mornings the threshold came from simulated maps, for lack of cases or of history.</source>
<translation>Pour {n} des {all} matins, le seuil venait de cartes simulées, faute de cas ou d’historique.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>New signals include true outbreaks, and those that came back.</source>
<translation>Les nouveaux signaux incluent les vraies flambées, et ceux qui sont revenus.</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>First given for</source>
<translation>Donné d’abord pour</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>Last</source>
<translation>Dernier jour</translation>
</message>
<message>
<location filename="../../engine/surveillance/replay_page.py" />
<source>At its height</source>
<translation>À son maximum</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>New</source>
<translation>Nouveau</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Back again</source>
<translation>De retour</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Growing</source>
<translation>En hausse</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Ongoing</source>
<translation>En cours</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Ended</source>
<translation>Terminé</translation>
</message>
<message>
<location filename="../../engine/surveillance/signal.py" />
<source>Withdrawn</source>
<translation>Retiré</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>One false alarm in {n} days cannot be told from these data.</source>
<translation>Une fausse alerte en {n} jours ne peut pas se déduire de ces données.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Use a number of days from {low} to {high}.</source>
<translation>Utilisez un nombre de jours de {low} à {high}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Reading the data</source>
<translation>Lecture des données</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>The time steps of “{table}” reach into the future, so the scan ends yesterday.</source>
<translation>Les dates de « {table} » vont jusque dans le futur : l’analyse s’arrête donc hier.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>“{table}” has no cases among the time steps that are scanned.</source>
<translation>« {table} » n’a aucun cas aux dates analysées.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Check the end date, the baseline and the table's filter.</source>
<translation>Vérifiez la date de fin, la période étudiée et le filtre de la table.</translation>
</message>
<message>
<location filename="../../engine/surveillance/streams.py" />
<source>Signals are kept by date. Give dates, weeks or months as the time steps.</source>
<translation>Les signaux sont conservés par date. Donnez des dates, des semaines ou des mois comme pas de temps.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>The previous clusters cannot be placed on “{layer}”.</source>
<translation>Les agrégats précédents ne peuvent pas être placés sur « {layer} ».</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>Give PREVIOUS the clusters of a run on the same map.</source>
<translation>Donnez à PREVIOUS les agrégats d’une exécution sur la même carte.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>It was taken over from an earlier scan.</source>
<translation>Il a été repris d’une analyse antérieure.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>The previous clusters have no dates, so they cannot begin a history.</source>
<translation>Les agrégats précédents n’ont pas de dates : ils ne peuvent donc pas commencer un historique.</translation>
</message>
<message>
<location filename="../../engine/surveillance/takeover.py" />
<source>Give the clusters of a scan with PERIOD=latest, or leave PREVIOUS out.</source>
<translation>Donnez les agrégats d’une analyse avec PERIOD=latest, ou omettez PREVIOUS.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>There was no run for some time, so it is not known when it ended.</source>
<translation>Il n’y a pas eu d’exécution pendant un temps : on ne sait donc pas quand il a pris fin.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>It is now part of signal {n}.</source>
<translation>Il fait maintenant partie du signal {n}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>None of its areas is left.</source>
<translation>Il ne reste aucune de ses zones.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>Its areas have not sent their latest cases.</source>
<translation>Ses zones n’ont pas envoyé leurs derniers cas.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>Its cases since {day} are {n} in all.</source>
<translation>Ses cas depuis le {day} sont {n} en tout.</translation>
</message>
<message>
<location filename="../../engine/surveillance/tracking.py" />
<source>The {before} cases that it had up to {day} have since been corrected to {now}.</source>
<translation>Les {before} cas qu’il avait jusqu’au {day} ont depuis été corrigés à {now}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>Other runs keep changing the history “{path}”.</source>
<translation>D’autres exécutions modifient sans cesse l’historique « {path} ».</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>Run this one again when they have ended.</source>
<translation>Relancez celle-ci quand elles seront finies.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>There is no history, so every signal counts as new.</source>
<translation>Il n’y a pas d’historique : tout signal compte donc comme nouveau.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>The table no longer has cases of {names}.</source>
<translation>La table n’a plus de cas de {names}.</translation>
</message>
<message>
<location filename="../../engine/surveillance/watch.py" />
<source>The previous clusters were not taken over, because their disease is not known. Run that disease by itself for once.</source>
<translation>Les agrégats précédents n’ont pas été repris, car leur maladie est inconnue. Analysez une fois cette maladie seule.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>The findings could not be printed: {reason}.</source>
<translation>Les constats n’ont pas pu être affichés : {reason}.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>The outputs were written. Free some disk space.</source>
<translation>Les sorties ont été écrites. Libérez de l’espace disque.</translation>
</message>
<message>
<location filename="../../engine/terminal.py" />
<source>Warning: {text}</source>
<translation>Avertissement : {text}</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Each area's own p-value, at most</source>
<translation>Valeur p de chaque zone, au plus</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>For flexible windows in a scan of cases: only areas that stand out this much by themselves may join (Tango's restriction). It keeps clusters from sprawling.</source>
<translation>Pour les fenêtres flexibles d’une analyse de cas : seules les zones qui ressortent autant par elles-mêmes peuvent s’y joindre (restriction de Tango). Cela empêche les agrégats de s’étaler.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Any area may join</source>
<translation>Toute zone peut se joindre</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{shapes} were centred on every area, and held at most {limits}.</source>
<translation>Les fenêtres ({shapes}) étaient centrées sur chaque zone, et contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Ellipses cannot follow a network.</source>
<translation>Les ellipses ne peuvent pas suivre un réseau.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose circles as the shape of clusters, or clear the network.</source>
<translation>Choisissez les cercles comme forme des agrégats, ou retirez le réseau.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Windows grew along a network from given sites, and held at most {limits}.</source>
<translation>Les fenêtres grandissaient le long d’un réseau depuis des sites donnés, et contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Windows grew along a network, and held at most {limits}.</source>
<translation>Les fenêtres grandissaient le long d’un réseau, et contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{shapes} were centred on given sites only, and held at most {limits}.</source>
<translation>Les fenêtres ({shapes}) n’étaient centrées que sur des sites donnés, et contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Any shape (flexible)</source>
<translation>Toute forme (flexible)</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The {method} scan has no flexible windows.</source>
<translation>L’analyse « {method} » n’a pas de fenêtres flexibles.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose circles or ellipses, or use the space-time permutation scan.</source>
<translation>Choisissez des cercles ou des ellipses, ou utilisez la permutation espace-temps.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A flexible window of cases holds at most {n} areas.</source>
<translation>Une fenêtre flexible de cas contient au plus {n} zones.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Lower the largest cluster (MAX_AREAS), or choose circles or ellipses.</source>
<translation>Réduisez le plus grand agrégat (MAX_AREAS), ou choisissez des cercles ou des ellipses.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were circles, and connected sets of any shape that were grown where the areas stood out. Each random map was searched in the same way. They held at most {limits}.</source>
<translation>Les fenêtres étaient des cercles, et des ensembles connexes de toute forme, étendus là où les zones ressortaient. Chaque carte aléatoire a été explorée de la même façon. Elles contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were the connected sets among an area's nearest, in which each area had a mid-p-value under {restriction} (Tango's restriction). They held at most {limits}.</source>
<translation>Les fenêtres étaient les ensembles connexes parmi les plus proches d’une zone, où chaque zone avait une valeur mid-p inférieure à {restriction} (restriction de Tango). Elles contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The windows were all the connected sets among an area's nearest, and held at most {limits}.</source>
<translation>Les fenêtres étaient tous les ensembles connexes parmi les plus proches d’une zone, et contenaient au plus {limits}.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>The whole map (time only)</source>
<translation>Toute la carte (temps seul)</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>All the areas were added up, and made the only window.</source>
<translation>Toutes les zones ont été additionnées, et formaient l’unique fenêtre.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>{method} compares areas, so it cannot scan time alone.</source>
<translation>La méthode « {method} » compare des zones : elle ne peut donc pas analyser le temps seul.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Use the Poisson scan (poisson) or, for a share, the Bernoulli scan (bernoulli).</source>
<translation>Utilisez l’analyse de Poisson (poisson) ou, pour une proportion, celle de Bernoulli (bernoulli).</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A scan of time alone needs periods to compare, with their ups and downs.</source>
<translation>Une analyse du temps seul demande des périodes à comparer, avec leurs hauts et leurs bas.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Choose any period or the latest, and leave the whole map's movement in.</source>
<translation>Choisissez toute période ou la plus récente, et ne retirez pas l’évolution de toute la carte.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>A scan of time alone has no use for sites or a network.</source>
<translation>Une analyse du temps seul n’utilise ni sites ni réseau.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Clear them, or choose circles as the shape of clusters.</source>
<translation>Retirez-les, ou choisissez les cercles comme forme des agrégats.</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Circles</source>
<translation>Cercles</translation>
</message>
<message>
<location filename="../../engine/windows/families.py" />
<source>Circles and ellipses</source>
<translation>Cercles et ellipses</translation>
</message>
<message>
<location filename="../../engine/windows/flexible.py" />
<source>Flexible windows need to know which areas touch, and this network does not say.</source>
<translation>Les fenêtres flexibles doivent savoir quelles zones se touchent, et ce réseau ne le dit pas.</translation>
</message>
<message>
<location filename="../../engine/windows/flexible.py" />
<source>Give a table with a pair of neighbours in each row, or clear the network.</source>
<translation>Donnez une table avec une paire de voisins par ligne, ou retirez le réseau.</translation>
</message>
<message>
<location filename="../../engine/windows/orderings.py" />
<source>No group of neighbouring areas fits within the limits on the size of a cluster.</source>
<translation>Aucun groupe de zones voisines ne tient dans les limites de taille d’un agrégat.</translation>
</message>
<message>
<location filename="../../engine/windows/orderings.py" />
<source>Raise the limits, and check that the areas are not all at the same place.</source>
<translation>Relevez les limites, et vérifiez que les zones ne sont pas toutes au même endroit.</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Cases and people, rates or measurements</source>
<translation>Cas et population, taux ou mesures</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when were there more cases than expected?</source>
<translation>Où et quand y a-t-il eu plus de cas qu’attendu ?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>A share, or cases and controls</source>
<translation>Une proportion, ou des cas et des témoins</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when was the share unusual?</source>
<translation>Où et quand la proportion était-elle inhabituelle ?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Categories in order, such as stages</source>
<translation>Catégories ordonnées, comme des stades</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when were the grades unusual?</source>
<translation>Où et quand les grades étaient-ils inhabituels ?</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Categories in no order, such as types</source>
<translation>Catégories sans ordre, comme des types</translation>
</message>
<message>
<location filename="../../engine/workflow/data_kinds.py" />
<source>Where and when was the mix unusual?</source>
<translation>Où et quand la répartition était-elle inhabituelle ?</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated, not real figures. Boundaries by Natural Earth</source>
<translation>Chiffres simulés, et non réels. Limites : Natural Earth</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Rates by age, year by year</source>
<translation>Des taux par âge, année par année</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated admissions</source>
<translation>Hospitalisations simulées</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>admissions</source>
<translation>hospitalisations</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>A season that comes late</source>
<translation>Une saison qui arrive tard</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated winter illness</source>
<translation>Maladie hivernale simulée</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>consultations</source>
<translation>consultations</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>An outbreak, from a list of cases</source>
<translation>Une flambée, d’après une liste de cas</translation>
</message>
<message>
<location filename="../../engine/workflow/examples.py" />
<source>Simulated cases</source>
<translation>Cas simulés</translation>
</message>
<message>
<location filename="../../engine/workflow/hints.py" />
<source>The parameter is {name}.</source>
<translation>Le paramètre est {name}.</translation>
</message>
<message>
<location filename="../../engine/workflow/one_scan.py" />
<source>Checking the values</source>
<translation>Vérification des valeurs</translation>
</message>
<message>
<location filename="../../engine/workflow/one_scan.py" />
<source>Describing the clusters</source>
<translation>Description des agrégats</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Only around {sites}.</source>
<translation>Seulement autour de {sites}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The first share (%)</source>
<translation>La première proportion (%)</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Observed over expected cases</source>
<translation>Cas observés sur cas attendus</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>Cases per {n}, crude</source>
<translation>Cas pour {n}, bruts</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>All {all} areas have data.</source>
<translation>Les {all} zones ont toutes des données.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} of the {all} areas have data.</source>
<translation>{n} des {all} zones ont des données.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} There are no gaps.</source>
<translation>{areas} Il n’y a pas de lacune.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} 1 value is missing.</source>
<translation>{areas} {n} valeur manque.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{areas} {n} values are missing ({share}%).</source>
<translation>{areas} {n} valeurs manquent ({share} %).</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} people, from the lowest grade to the highest: {shares}.</source>
<translation>{n} personnes, du grade le plus bas au plus élevé : {shares}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} people, in these categories: {shares}.</source>
<translation>{n} personnes, dans ces catégories : {shares}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>In all, {shares} of {n}.</source>
<translation>En tout, {shares} sur {n}.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} cases in all.</source>
<translation>{n} cas en tout.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>{n} cases among {people} people.</source>
<translation>{n} cas parmi {people} personnes.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The values are not divided, but areas weigh by their population.</source>
<translation>Les valeurs ne sont pas divisées, mais les zones sont pondérées par leur population.</translation>
</message>
<message>
<location filename="../../engine/workflow/overview.py" />
<source>The rates are crude: nothing is adjusted for.</source>
<translation>Les taux sont bruts : il n’y a aucun ajustement.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>The folder of the previous clusters, “{path}”, does not exist.</source>
<translation>Le dossier des agrégats précédents, « {path} », n’existe pas.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Correct PREVIOUS. On the first run only the file may be missing.</source>
<translation>Corrigez PREVIOUS. À la première exécution, seul le fichier peut manquer.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>The previous clusters, “{path}”, cannot be read.</source>
<translation>Les agrégats précédents, « {path} », ne peuvent pas être lus.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Restore the file, or delete it to start afresh.</source>
<translation>Restaurez le fichier, ou supprimez-le pour repartir de zéro.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>“{path}” holds no earlier run, so every signal counts as new.</source>
<translation>« {path} » ne contient aucune exécution antérieure : tout signal compte donc comme nouveau.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>“{layer}” does not hold the outlines of earlier clusters.</source>
<translation>« {layer} » ne contient pas les contours d’agrégats antérieurs.</translation>
</message>
<message>
<location filename="../../engine/workflow/previous_run.py" />
<source>Give PREVIOUS the CLUSTERS output of the last run, as a GeoPackage for example.</source>
<translation>Donnez à PREVIOUS la sortie CLUSTERS de la dernière exécution, en GeoPackage par exemple.</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>Where do the series differ? (recommended)</source>
<translation>Où les séries diffèrent-elles ? (recommandé)</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>Is something emerging now?</source>
<translation>Quelque chose émerge-t-il en ce moment ?</translation>
</message>
<message>
<location filename="../../engine/workflow/questions.py" />
<source>What does a published method find?</source>
<translation>Que trouve une méthode publiée ?</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They mean no cases</source>
<translation>Ils signifient zéro cas</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They are not known</source>
<translation>Ils sont inconnus</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>There were no cases</source>
<translation>Il n’y a pas eu de cas</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>They are rates already</source>
<translation>Ce sont déjà des taux</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Weigh by population</source>
<translation>Pondérer par la population</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Take differences</source>
<translation>Prendre les différences</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Check the clusters</source>
<translation>Vérifier les agrégats</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the recommended analysis</source>
<translation>Utiliser l’analyse recommandée</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Scan the cases</source>
<translation>Analyser les cas</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the Poisson scan</source>
<translation>Utiliser l’analyse de Poisson</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Scan it as a share</source>
<translation>Analyser comme une proportion</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use 9,999</source>
<translation>En faire 9 999</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Give a population</source>
<translation>Donner une population</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>List the codes</source>
<translation>Lister les codes</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Choose the mark</source>
<translation>Choisir le séparateur</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Check the keys</source>
<translation>Vérifier les clés</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Give the codes</source>
<translation>Donner les codes</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Say so</source>
<translation>Le dire</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Change</source>
<translation>Modifier</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>If the values are rates, say per how many people, and small counts are hidden.</source>
<translation>Si les valeurs sont des taux, dites pour combien de personnes, et les petits effectifs seront masqués.</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Go to “{setting}”</source>
<translation>Aller à « {setting} »</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Use the outbreak scan</source>
<translation>Utiliser l’analyse des flambées</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Lift the limit</source>
<translation>Lever la limite</translation>
</message>
<message>
<location filename="../../engine/workflow/remedies.py" />
<source>Show the places</source>
<translation>Montrer les lieux</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>The option {name} needs QGIS.</source>
<translation>L’option {name} demande QGIS.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Leave it out. The report can be printed from a browser.</source>
<translation>Omettez-la. Le rapport peut s’imprimer depuis un navigateur.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Give the polygons or points as the input.</source>
<translation>Donnez les polygones ou les points en entrée.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>There is no layer to scan.</source>
<translation>Il n’y a pas de couche à analyser.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>These settings read “{layer}” as only its QGIS project has it.</source>
<translation>Ces réglages lisent « {layer} » comme seul son projet QGIS le contient.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Export the features to a GeoPackage, and give that as {name}.</source>
<translation>Exportez les entités dans un GeoPackage, et donnez-le comme {name}.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>It is not known which file holds “{layer}”, which these settings read.</source>
<translation>On ne sait pas quel fichier contient « {layer} », que lisent ces réglages.</translation>
</message>
<message>
<location filename="../../engine/workflow/request.py" />
<source>Give its path as {name}, or save the settings again.</source>
<translation>Donnez son chemin comme {name}, ou enregistrez de nouveau les réglages.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This is too weak for a signal.</source>
<translation>C’est trop faible pour un signal.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This is a signal.</source>
<translation>C’est un signal.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This signal is new.</source>
<translation>Ce signal est nouveau.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>This signal goes on; it was first given for {time}.</source>
<translation>Ce signal continue ; il a été donné d’abord pour : {time}.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Only a cluster that is still going on has a recurrence interval.</source>
<translation>Seul un agrégat encore en cours a un intervalle de récurrence.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Set PERIOD to latest, or leave out MIN_RECURRENCE.</source>
<translation>Mettez PERIOD à latest, ou omettez MIN_RECURRENCE.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>With {n} permutations no recurrence interval can reach {threshold}.</source>
<translation>Avec {n} permutations, aucun intervalle de récurrence ne peut atteindre {threshold}.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Raise PERMUTATIONS to ten times MIN_RECURRENCE.</source>
<translation>Portez PERMUTATIONS à dix fois MIN_RECURRENCE.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>At an ALPHA of {alpha}, clusters with a recurrence interval under {least} are not reported, so signals would be missed.</source>
<translation>Avec un ALPHA de {alpha}, les agrégats dont l’intervalle de récurrence est inférieur à {least} ne sont pas rapportés : des signaux seraient manqués.</translation>
</message>
<message>
<location filename="../../engine/workflow/signals.py" />
<source>Raise MIN_RECURRENCE, or raise ALPHA to one over it.</source>
<translation>Augmentez MIN_RECURRENCE, ou portez ALPHA à son inverse.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Expect about {time} and {memory} GB of memory. A smaller “largest cluster” would be quicker.</source>
<translation>Comptez environ {time} et {memory} Go de mémoire. Un « plus grand agrégat » plus petit irait plus vite.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Without a cluster it usually ends far sooner.</source>
<translation>Sans agrégat, cela finit d’ordinaire bien plus tôt.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>the share of {names}</source>
<translation>la proportion de {names}</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Scanning {variables} in 1 area: {axis}.</source>
<translation>Analyse de {variables} dans {n} zone : {axis}.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Scanning {variables} in {n} areas: {axis}.</source>
<translation>Analyse de {variables} dans {n} zones : {axis}.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Finding neighbours</source>
<translation>Recherche des voisins</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>“{layer}” cannot be scanned. {cause}</source>
<translation>« {layer} » ne peut pas être analysé. {cause}</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>The result was for {then} areas of “{layer}”, but its selection or filter now gives other ones ({now}). Nothing was changed.</source>
<translation>Le résultat portait sur {then} zones de « {layer} », mais sa sélection ou son filtre en donne maintenant d’autres ({now}). Rien n’a été modifié.</translation>
</message>
<message>
<location filename="../../engine/workflow/stages.py" />
<source>Bring the same areas back, or scan the present ones from the dialog.</source>
<translation>Rétablissez les mêmes zones, ou analysez les zones actuelles depuis la boîte de dialogue.</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Change the test</source>
<translation>Modifier le test</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Word the report</source>
<translation>Rédiger le rapport</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose the period</source>
<translation>Choisir la période</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose what to look for</source>
<translation>Choisir quoi chercher</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Read the file</source>
<translation>Lire le fichier</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Say what the values mean</source>
<translation>Dire ce que signifient les valeurs</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Save time</source>
<translation>Gagner du temps</translation>
</message>
<message>
<location filename="../../engine/workflow/tasks.py" />
<source>Choose where the result goes</source>
<translation>Choisir où va le résultat</translation>
</message>
<message>
<location filename="../../engine/workflow/untested.py" />
<source>Not yet tested, and it may be chance. What stands out most: {places}.</source>
<translation>Pas encore testé, et c’est peut-être le hasard. Ce qui ressort le plus : {places}.</translation>
</message>
<message>
<location filename="../../engine/workflow/without_qgis.py" />
<source>Writing the result</source>
<translation>Écriture du résultat</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/base.py" />
<source>cluster,scan statistic,time series,hotspot,functional data</source>
<translation>agrégat,cluster,statistique de balayage,série temporelle,point chaud,données fonctionnelles</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/base.py" />
<source>Cancelled. Nothing was changed.</source>
<translation>Annulé. Rien n’a été modifié.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>The methods to run. If none is chosen, all methods for curves that suit the number of variables. An option applies to those of them that take it.</source>
<translation>Les méthodes à exécuter. Si aucune n’est choisie, toutes les méthodes pour courbes qui conviennent au nombre de variables. Une option s’applique à celles qui l’acceptent.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Compare methods</source>
<translation>Comparer des méthodes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Scans a layer with several methods, to show whether a finding depends on the method.
The table lists each method's clusters. On the map, sf_votes counts the methods that put an area in a cluster, of any type.
The count is no test: the methods see the same data. Choose the method that you will publish beforehand, since the smallest of several p-values is too small.</source>
<translation>Analyse une couche avec plusieurs méthodes, pour montrer si un constat dépend de la méthode.
La table liste les agrégats de chaque méthode. Sur la carte, sf_votes compte les méthodes qui placent une zone dans un agrégat, de tout type.
Ce compte n’est pas un test : les méthodes voient les mêmes données. Choisissez d’avance la méthode à publier, car la plus petite de plusieurs valeurs p est trop petite.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Areas with their votes</source>
<translation>Zones avec leurs votes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>A styled copy of the areas, with sf_votes and sf_methods.</source>
<translation>Une copie stylée des zones, avec sf_votes et sf_methods.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Clusters by method</source>
<translation>Agrégats par méthode</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>A row for each method's clusters or, if it has none, for its best p-value.</source>
<translation>Une ligne par agrégat de chaque méthode ou, si elle n’en a pas, pour sa meilleure valeur p.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/compare.py" />
<source>Number of methods run</source>
<translation>Nombre de méthodes exécutées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/definitions.py" />
<source>{label} (0: {meaning})</source>
<translation>{label} (0 : {meaning})</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/definitions.py" />
<source>{choice} (recommended)</source>
<translation>{choice} (recommandé)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/form_widgets.py" />
<source>All that suit the data</source>
<translation>Toutes celles qui conviennent aux données</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Case file (.cas)</source>
<translation>Fichier des cas (.cas)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id, cases, date and covariates.</source>
<translation>Identifiant, cas, date et covariables.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Coordinates file (.geo)</source>
<translation>Fichier des coordonnées (.geo)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id and two coordinates.</source>
<translation>Identifiant et deux coordonnées.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Population file (.pop)</source>
<translation>Fichier de la population (.pop)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Id, date, population and covariates. The permutation scan needs none.</source>
<translation>Identifiant, date, population et covariables. L’analyse par permutation n’en a pas besoin.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Coordinates</source>
<translation>Coordonnées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>What the two numbers of each location are.</source>
<translation>Ce que sont les deux nombres de chaque lieu.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Latitude, longitude</source>
<translation>Latitude, longitude</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>x, y</source>
<translation>x, y</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Count the cases by</source>
<translation>Compter les cas par</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Automatic takes the precision of the cases' dates.</source>
<translation>En automatique, on prend la précision des dates des cas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Seven days, back from the end</source>
<translation>Sept jours, en partant de la fin</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Plain numbers (generic)</source>
<translation>Simples nombres (générique)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>The cases have no dates</source>
<translation>Les cas n’ont pas de dates</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Start of the study period</source>
<translation>Début de la période d’étude</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>As in 2001/11/1. If empty, the time of the first case.</source>
<translation>Comme 2001/11/1. Si c’est vide, la date du premier cas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>End of the study period</source>
<translation>Fin de la période d’étude</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>As in 2001/11/24. If empty, the time of the last case.</source>
<translation>Comme 2001/11/24. Si c’est vide, la date du dernier cas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Names of the covariates</source>
<translation>Noms des covariables</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>In the files' order, as in “age, sex”. If empty: group_1, group_2 …</source>
<translation>Dans l’ordre des fichiers, comme « age, sexe ». Si c’est vide : group_1, group_2 …</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Import SaTScan files</source>
<translation>Importer des fichiers SaTScan</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Turns SaTScan's case, population and coordinates files into layers that are ready to scan.
Then scan with the locations as the areas, and the cases and population as the table. Both have the key id. Adjust for the covariates to get SaTScan's expected cases.</source>
<translation>Transforme les fichiers de cas, de population et de coordonnées de SaTScan en couches prêtes à analyser.
Analysez ensuite avec les lieux comme zones, et les cas et la population comme table. Les deux ont la clé id. Ajustez sur les covariables pour obtenir les cas attendus de SaTScan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Locations</source>
<translation>Lieux</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>A point for each location. Those with the same coordinates are merged.</source>
<translation>Un point par lieu. Ceux qui ont les mêmes coordonnées sont fusionnés.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Cases and population</source>
<translation>Cas et population</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>A row for each location, time and group.</source>
<translation>Une ligne par lieu, date et groupe.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Reference system of x and y</source>
<translation>Système de référence de x et y</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Without one, distances are in the coordinates' own units.</source>
<translation>Sans système, les distances sont dans les unités des coordonnées.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>“{file}” cannot be read: {reason}.</source>
<translation>« {file} » ne peut pas être lu : {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Check the path of {name}.</source>
<translation>Vérifiez le chemin de {name}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>The files have {n} covariates, which “{text}” does not name.</source>
<translation>Les fichiers ont {n} covariables, que « {text} » ne nomme pas.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Give each a name of its own, other than {names}.</source>
<translation>Donnez à chacune son propre nom, autre que {names}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>{cases} cases at {places} locations, {period}. Scan them with: {parameters}</source>
<translation>{cases} cas en {places} lieux, {period}. Analysez-les avec : {parameters}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>without dates</source>
<translation>sans dates</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/import_satscan.py" />
<source>Locations with the same coordinates were merged: {ids}.</source>
<translation>Les lieux de mêmes coordonnées ont été fusionnés : {ids}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of significant clusters</source>
<translation>Nombre d’agrégats significatifs</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of areas in them</source>
<translation>Nombre de zones qu’ils contiennent</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>p-value of the most likely cluster, significant or not</source>
<translation>Valeur p de l’agrégat le plus probable, significatif ou non</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Statistic of the most likely cluster</source>
<translation>Statistique de l’agrégat le plus probable</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of permutations that were run</source>
<translation>Nombre de permutations effectuées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Spatial autocorrelation (Moran's I)</source>
<translation>Autocorrélation spatiale (I de Moran)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of warnings</source>
<translation>Nombre d’avertissements</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of clusters that reach the recurrence interval</source>
<translation>Nombre d’agrégats qui atteignent l’intervalle de récurrence</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Number of those that the previous run did not signal</source>
<translation>Nombre de ceux que l’exécution précédente n’a pas signalés</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Recurrence interval of the most likely cluster, or 0</source>
<translation>Intervalle de récurrence de l’agrégat le plus probable, ou 0</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Printable map</source>
<translation>Carte imprimable</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>The print layout, with the map, the findings and a chart. Small counts are hidden.</source>
<translation>La mise en page, avec la carte, les constats et un graphique. Les petits effectifs sont masqués.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Last day that was scanned</source>
<translation>Dernier jour analysé</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/publishing.py" />
<source>Writing the PDF</source>
<translation>Écriture du PDF</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Run a SaTScan parameter file</source>
<translation>Exécuter un fichier de paramètres SaTScan</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Runs the analysis of a SaTScan parameter file (.prm), without SaTScan.
It takes the Poisson, Bernoulli, space-time permutation, ordinal and multinomial models. The locations come back with their id and their cluster in sf_cluster. A setting that would change the answer, and that SigFSS lacks, stops the run by its name.</source>
<translation>Exécute l’analyse d’un fichier de paramètres SaTScan (.prm), sans SaTScan.
Les modèles de Poisson, de Bernoulli, de permutation espace-temps, ordinal et multinomial sont acceptés. Les lieux reviennent avec leur id, et leur agrégat dans sf_cluster. Un réglage qui changerait la réponse, et que SigFSS n’a pas, arrête l’exécution en le nommant.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/run_satscan.py" />
<source>Parameter files</source>
<translation>Fichiers de paramètres</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/scan.py" />
<source>Find clusters of time series</source>
<translation>Trouver des agrégats de séries temporelles</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/scan.py" />
<source>Finds groups of neighbouring areas whose time series differ from those elsewhere, says how, and tests whether that could be chance.
Choose the areas and their series: fields of that layer, or a table with a key that joins the two. If the values are cases, give the population too, and any columns to adjust for, such as age.
SigTerms finds where the series differ, and how. The Poisson scan finds where and when there were more cases than expected, and the Bernoulli scan does so for a share. The outbreak scan finds what is emerging now; to run it every morning, use “Watch for outbreaks”.
The areas come back styled, with their cluster in sf_cluster. The clusters' outlines and figures, a report and a printable map are optional. Read the warnings in the log before you publish.</source>
<translation>Trouve les groupes de zones voisines dont les séries temporelles diffèrent des autres, dit comment, et teste si ce pourrait être le hasard.
Choisissez les zones et leurs séries : des champs de cette couche, ou une table avec une clé qui joint les deux. Si les valeurs sont des cas, donnez aussi la population, et les colonnes d’ajustement, comme l’âge.
SigTerms trouve où les séries diffèrent, et comment. L’analyse de Poisson trouve où et quand il y a eu plus de cas qu’attendu, et celle de Bernoulli le fait pour une proportion. L’analyse des flambées trouve ce qui émerge en ce moment ; pour la lancer chaque matin, utilisez « Surveiller les flambées ».
Les zones reviennent stylées, avec leur agrégat dans sf_cluster. Les contours et chiffres des agrégats, un rapport et une carte imprimable sont facultatifs. Lisez les avertissements du journal avant de publier.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>The table “{table}” could not be written: {reason}</source>
<translation>La table « {table} » n’a pas pu être écrite : {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>Check the connection and your right to create tables, or write to a file.</source>
<translation>Vérifiez la connexion et votre droit de créer des tables, ou écrivez dans un fichier.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/server_drafts.py" />
<source>not all of it was written</source>
<translation>tout n’a pas été écrit</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The polygon or point layer to fill.</source>
<translation>La couche de polygones ou de points à remplir.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Areas of the cluster</source>
<translation>Zones de l’agrégat</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>An expression that is true in the cluster. If it is empty, the selected areas.</source>
<translation>Une expression vraie dans l’agrégat. Si elle est vide, les zones sélectionnées.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>How the cluster differs</source>
<translation>Comment l’agrégat diffère</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The curve that is added in the cluster.</source>
<translation>La courbe ajoutée dans l’agrégat.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A steady rise</source>
<translation>Une hausse régulière</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>An arch</source>
<translation>Une arche</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A brief peak</source>
<translation>Un pic bref</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A cycle</source>
<translation>Un cycle</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Intensity</source>
<translation>Intensité</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The factor on that curve (the paper's α); 0 gives no cluster. The noise is about 0.6.</source>
<translation>Le facteur de cette courbe (le α de l’article) ; 0 ne donne pas d’agrégat. Le bruit est d’environ 0,6.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Noise</source>
<translation>Bruit</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The distribution of the random part of the curves.</source>
<translation>La loi de la partie aléatoire des courbes.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Normal</source>
<translation>Normale</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>With a few extreme areas</source>
<translation>Avec quelques zones extrêmes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Skewed</source>
<translation>Asymétrique</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Variables</source>
<translation>Variables</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>One or two series for each area.</source>
<translation>Une ou deux séries par zone.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Correlation</source>
<translation>Corrélation</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Between the noise of two variables (the paper's ρ).</source>
<translation>Entre les bruits de deux variables (le ρ de l’article).</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Number of time steps</source>
<translation>Nombre de pas de temps</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The paper uses 101.</source>
<translation>L’article en utilise 101.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The same seed gives the same curves.</source>
<translation>La même graine donne les mêmes courbes.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Simulate time series</source>
<translation>Simuler des séries temporelles</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Fills a layer with random time series that hold a known cluster, to show what a scan of your own map could detect.
Select the areas of the cluster first, and leave “Selected features only” unticked. The output has sim_truth (1 in the cluster), the series sima_001, sima_002 … and, with two variables, simb_001 …</source>
<translation>Remplit une couche de séries aléatoires qui contiennent un agrégat connu, pour montrer ce qu’une analyse de votre carte pourrait détecter.
Sélectionnez d’abord les zones de l’agrégat, et laissez « Entités sélectionnées uniquement » décoché. La sortie contient sim_truth (1 dans l’agrégat), les séries sima_001, sima_002 … et, avec deux variables, simb_001 …</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Simulated series</source>
<translation>Séries simulées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>A copy of the areas, with the series and sim_truth.</source>
<translation>Une copie des zones, avec les séries et sim_truth.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Number of areas in the cluster</source>
<translation>Nombre de zones dans l’agrégat</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>The cluster holds {n} of the {all} areas of “{layer}”.</source>
<translation>L’agrégat contient {n} des {all} zones de « {layer} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/simulate.py" />
<source>Select some of the areas and untick “Selected features only”, or give an expression. For a map without a cluster, set the intensity to 0.</source>
<translation>Sélectionnez certaines zones et décochez « Entités sélectionnées uniquement », ou donnez une expression. Pour une carte sans agrégat, mettez l’intensité à 0.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/sinks.py" />
<source>Choose a GeoPackage in a folder with free space.</source>
<translation>Choisissez un GeoPackage dans un dossier où il y a de la place.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/sinks.py" />
<source>Feature {id} could not be written to {output}: {reason}</source>
<translation>L’entité {id} n’a pas pu être écrite dans {output} : {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>new, quiet or stale</source>
<translation>new, quiet ou stale</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>3 for a new signal, 4 for data that are out of date, otherwise 0</source>
<translation>3 pour un nouveau signal, 4 pour des données périmées, sinon 0</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Number of signals that are new or back again</source>
<translation>Nombre de signaux nouveaux ou de retour</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Number of signals under way</source>
<translation>Nombre de signaux en cours</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>surveillance,outbreak,signal,alarm,early warning</source>
<translation>surveillance,flambée,épidémie,signal,alerte,alerte précoce</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Watch for outbreaks</source>
<translation>Surveiller les flambées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Looks for places with more cases than their own past and the map's course would give, and tells new signals from those that go on.
Give the areas, and a list of cases or a table of counts with at least some weeks of history. No population is needed. Set the end date to “yesterday”, and give the same history of signals every morning.
The morning page shows what is new. Running a day again gives the same answer.</source>
<translation>Cherche les lieux qui ont plus de cas que n’en donneraient leur passé et l’évolution de la carte, et distingue les nouveaux signaux de ceux qui continuent.
Donnez les zones, et une liste de cas ou une table d’effectifs avec au moins quelques semaines d’historique. Il ne faut pas de population. Mettez la date de fin à « hier », et donnez le même historique de signaux chaque matin.
La page du matin montre ce qui est nouveau. Relancer un même jour donne la même réponse.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Replay past surveillance</source>
<translation>Rejouer la surveillance passée</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Runs “Watch for outbreaks” on each past day, with only what was known then.
Use it to see which signals your office would have had, and to choose the threshold. The signals come on a timeline, and as a layer for the Temporal Controller.</source>
<translation>Exécute « Surveiller les flambées » pour chaque jour passé, avec seulement ce qui était connu alors.
Vous voyez ainsi quels signaux votre service aurait eus, et pouvez choisir le seuil. Les signaux viennent sur une chronologie, et comme couche pour le contrôleur temporel.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Mark a signal as seen</source>
<translation>Marquer un signal comme vu</translation>
</message>
<message>
<location filename="../../sigfss_plugin/algorithms/surveillance.py" />
<source>Notes in the history that a signal has been looked at, with a comment.
The morning page shows the mark for as long as the signal goes on.</source>
<translation>Note dans l’historique qu’un signal a été examiné, avec un commentaire.
La page du matin montre la marque tant que le signal continue.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Add a polygon or point layer to the project, or try the example.</source>
<translation>Ajoutez au projet une couche de polygones ou de points, ou essayez un exemple.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>The command is on the clipboard. It writes to “{folder}”.</source>
<translation>La commande est dans le presse-papiers. Elle écrit dans « {folder} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Paste it into the OSGeo4W Shell.</source>
<translation>Collez-la dans OSGeo4W Shell.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>Choose it again.</source>
<translation>Choisissez-la de nouveau.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>The table “{table}” cannot be found.</source>
<translation>La table « {table} » est introuvable.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>A command could not repeat this run on “{layer}”: {reason}.</source>
<translation>Une commande ne pourrait pas répéter cette exécution sur « {layer} » : {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer is not a file</source>
<translation>la couche n’est pas un fichier</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>it cannot see the selection</source>
<translation>elle ne voit pas la sélection</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer has unsaved edits</source>
<translation>la couche a des modifications non enregistrées</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>the layer's coordinate reference system is set only in this project</source>
<translation>le système de coordonnées de la couche n’est fixé que dans ce projet</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/command_copy.py" />
<source>it uses joined or virtual fields</source>
<translation>elle utilise des champs joints ou virtuels</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/example.py" />
<source>Departments (simulated example)</source>
<translation>Départements (exemple simulé)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>This result came from a parameter file of SaTScan.</source>
<translation>Ce résultat vient d’un fichier de paramètres de SaTScan.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Run that file again from the toolbox; or import its data, to try other methods.</source>
<translation>Relancez ce fichier depuis la boîte à outils ; ou importez ses données, pour essayer d’autres méthodes.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>This scan read “{layer}”, which is not in the project.</source>
<translation>Cette analyse a lu « {layer} », qui n’est pas dans le projet.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Put the file back there.</source>
<translation>Remettez-y le fichier.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Add it under that name.</source>
<translation>Ajoutez-la sous ce nom.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>The project has {n} layers named “{layer}”, which this scan read.</source>
<translation>Le projet a {n} couches nommées « {layer} », que cette analyse a lue.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/inputs.py" />
<source>Give that name to the right layer, and to no other.</source>
<translation>Donnez ce nom à la bonne couche, et à aucune autre.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>SigFSS: reading</source>
<translation>SigFSS : lecture</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Reading…</source>
<translation>Lecture…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Choose the field that names the category, or tick one field for each.</source>
<translation>Choisissez le champ qui nomme la catégorie, ou cochez un champ pour chacune.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Tick the values to scan.</source>
<translation>Cochez les valeurs à analyser.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/preview_controller.py" />
<source>Tick the values to scan, or choose the table or file that holds them.</source>
<translation>Cochez les valeurs à analyser, ou choisissez la table ou le fichier qui les contient.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Run a scan, or select a layer that holds a result.</source>
<translation>Lancez une analyse, ou sélectionnez une couche qui contient un résultat.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Another scan is under way.</source>
<translation>Une autre analyse est en cours.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>Wait for it, or cancel it.</source>
<translation>Attendez-la, ou annulez-la.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>“{layer}” no longer holds the areas of this cluster.</source>
<translation>« {layer} » ne contient plus les zones de cet agrégat.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The Temporal Controller can play the new layer.</source>
<translation>Le contrôleur temporel peut animer la nouvelle couche.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The clusters were added as a temporary layer.</source>
<translation>Les agrégats ont été ajoutés comme couche temporaire.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>SigFSS report</source>
<translation>Rapport SigFSS</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/results_controller.py" />
<source>The report was saved to “{path}”.</source>
<translation>Le rapport a été enregistré dans « {path} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>The result is in a temporary copy.</source>
<translation>Le résultat est dans une copie temporaire.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>The result was saved as “{path}”.</source>
<translation>Le résultat a été enregistré sous « {path} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>“{layer}” was left as it was, because {reason}.</source>
<translation>La couche « {layer} » a été laissée telle quelle, car {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>Starting</source>
<translation>Démarrage</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>SigFSS: {layer}</source>
<translation>SigFSS : {layer}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>it is being edited, and your edits are yours to save or discard</source>
<translation>elle est en cours d’édition, et c’est à vous d’enregistrer ou d’abandonner vos modifications</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>it was removed during the run</source>
<translation>elle a été retirée pendant l’exécution</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/runner.py" />
<source>{stage}: about {time} left</source>
<translation>{stage} : encore environ {time}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Tables ({patterns});;All files (*)</source>
<translation>Tables ({patterns});;Tous les fichiers (*)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>“{layer}” already has the fields {fields}. Replace their values?</source>
<translation>« {layer} » a déjà les champs {fields}. Remplacer leurs valeurs ?</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Replace</source>
<translation>Remplacer</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>Use a copy</source>
<translation>Utiliser une copie</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result goes to a temporary copy.</source>
<translation>Le résultat va dans une copie temporaire.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result is added to “{layer}”.</source>
<translation>Le résultat est ajouté à « {layer} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/scan_controller.py" />
<source>The result is saved as “{path}”.</source>
<translation>Le résultat est enregistré sous « {path} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>{table} signals</source>
<translation>{table} signaux</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>Choose one.</source>
<translation>Choisissez-en un.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>There is no file for the history.</source>
<translation>Il n’y a pas de fichier pour l’historique.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>SigFSS: signals</source>
<translation>SigFSS : signaux</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/signals_controller.py" />
<source>The page is “{path}”.</source>
<translation>La page est « {path} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/desktop/untested_overlay.py" />
<source>The dashed line shows what stands out most. It is not yet tested.</source>
<translation>La ligne en tirets montre ce qui ressort le plus. Ce n’est pas encore testé.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>SigFSS</source>
<translation>SigFSS</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Find clusters of time series…</source>
<translation>Trouver des agrégats de séries temporelles…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Results panel</source>
<translation>Panneau des résultats</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Signals…</source>
<translation>Signaux…</translation>
</message>
<message>
<location filename="../../sigfss_plugin/plugin.py" />
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>The data of “{layer}” cannot be found.</source>
<translation>Les données de « {layer} » sont introuvables.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>Repair the layer's data source.</source>
<translation>Réparez la source de données de la couche.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>No feature of “{layer}” is selected.</source>
<translation>Aucune entité de « {layer} » n’est sélectionnée.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/layer_snapshot.py" />
<source>Select the areas to scan, or untick “Selected features only”.</source>
<translation>Sélectionnez les zones à analyser, ou décochez « Entités sélectionnées uniquement ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/table_layers.py" />
<source>“{setting}” applies to a table's file, and “{layer}” is a layer with a filter, edits or added fields, or not a text file or workbook.</source>
<translation>« {setting} » s’applique au fichier d’une table. Or « {layer} » est une couche avec un filtre, des modifications ou des champs ajoutés, ou n’est ni un fichier texte ni un classeur.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/reading/table_layers.py" />
<source>Choose the file itself as the table, or leave that setting automatic.</source>
<translation>Choisissez le fichier lui-même comme table, ou laissez ce réglage en automatique.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/support/messages.py" />
<source>Please report it, with the details under View ▸ Panels ▸ Log Messages.</source>
<translation>Merci de le signaler, avec les détails de Vue ▸ Panneaux ▸ Journal des messages.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/support/task.py" />
<source>{task} (cancelled)</source>
<translation>{task} (annulé)</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/cluster_layer.py" />
<source>{layer} outlines</source>
<translation>{layer} contours</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>Nothing can be saved in “{folder}”.</source>
<translation>Rien ne peut être enregistré dans « {folder} ».</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>Choose another folder for copies.</source>
<translation>Choisissez un autre dossier pour les copies.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/copy_file.py" />
<source>{layer} clusters</source>
<translation>{layer} agrégats</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/delivery.py" />
<source>The copy could not be saved in “{folder}”: {reason}.</source>
<translation>La copie n’a pas pu être enregistrée dans « {folder} » : {reason}.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it is on a server, where SigFSS never alters a table</source>
<translation>elle est sur un serveur, où SigFSS ne modifie jamais une table</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it is read-only</source>
<translation>elle est en lecture seule</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its file format cannot be changed safely</source>
<translation>son format de fichier ne peut pas être modifié sans risque</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its field “{name}” cannot hold the result</source>
<translation>son champ « {name} » ne peut pas contenir le résultat</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its filter hides features that would keep an earlier result</source>
<translation>son filtre cache des entités qui garderaient un résultat antérieur</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it holds an earlier result</source>
<translation>elle contient un résultat antérieur</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>an earlier run was interrupted, and “{file}” holds its table from before</source>
<translation>une exécution antérieure a été interrompue, et « {file} » contient sa table d’avant</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>its disk is nearly full</source>
<translation>son disque est presque plein</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>no safety copy can be made beside it</source>
<translation>aucune copie de sécurité ne peut être faite à côté</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it takes no more fields</source>
<translation>elle n’accepte plus de champs</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>it changed during the run</source>
<translation>elle a changé pendant l’exécution</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>no reason was given</source>
<translation>aucune raison n’a été donnée</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>writing to it failed, perhaps because it is locked ({reason})</source>
<translation>l’écriture a échoué, peut-être parce qu’elle est verrouillée ({reason})</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>The sf_ fields of “{layer}” may be partly written, and could not be restored: {reason}. Its other fields were not touched.</source>
<translation>Les champs sf_ de « {layer} » sont peut-être écrits en partie, et n’ont pas pu être rétablis : {reason}. Ses autres champs n’ont pas été touchés.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/in_place.py" />
<source>Close any program that has it open, and run again.</source>
<translation>Fermez tout programme qui l’a ouverte, et relancez.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layer_copies.py" />
<source>“{layer}” could not be copied. {reason}</source>
<translation>« {layer} » n’a pas pu être copié. {reason}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layer_copies.py" />
<source>Export it to a GeoPackage, and scan that.</source>
<translation>Exportez-la dans un GeoPackage, et analysez celui-ci.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Headline</source>
<translation>Gros titre</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Heading</source>
<translation>Intertitre</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Text</source>
<translation>Texte</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Notes</source>
<translation>Notes</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Note: {text}</source>
<translation>Remarque : {text}</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Legend</source>
<translation>Légende</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Colour</source>
<translation>Couleur</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>Page number</source>
<translation>Numéro de page</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_blocks.py" />
<source>QGIS could not export all of the layout</source>
<translation>QGIS n’a pas pu exporter toute la mise en page</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_map.py" />
<source>Map</source>
<translation>Carte</translation>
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
<translation>Échelle</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/layout_table.py" />
<source>Table</source>
<translation>Tableau</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/print_layout.py" />
<source>Map of the layout “{name}”</source>
<translation>Carte de la mise en page « {name} »</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/signal_layers.py" />
<source>Latest signals</source>
<translation>Derniers signaux</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>Remove its filter, or run the scan again.</source>
<translation>Retirez son filtre, ou relancez l’analyse.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>A temporary layer is emptied when the project closes. Run the scan again.</source>
<translation>Une couche temporaire est vidée à la fermeture du projet. Relancez l’analyse.</translation>
</message>
<message>
<location filename="../../sigfss_plugin/writing/stored_areas.py" />
<source>“{layer}” no longer holds all the areas that were scanned.</source>
<translation>« {layer} » ne contient plus toutes les zones analysées.</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>What do you want to know?</source>
<translation>Que voulez-vous savoir ?</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Morning page and replay…</source>
<translation>Page du matin et passé rejoué…</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Largest cluster</source>
<translation>Plus grand agrégat</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Restore the usual analysis</source>
<translation>Rétablir l’analyse habituelle</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>{method} as published</source>
<translation>{method} tel que publié</translation>
</message>
<message>
<location filename="../../ui/dialog/analysis_form.py" />
<source>Finds the places that are higher or lower, that rise or fall, that stand out for a time, or whose season differs. It tests whether that could be chance. It takes rates, measurements, shares, or cases with their population.</source>
<translation>Trouve les lieux plus élevés ou plus bas, qui montent ou baissent, qui ressortent un temps, ou dont la saison diffère. Teste si ce pourrait être le hasard. Accepte des taux, des mesures, des proportions, ou des cas avec leur population.</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>None</source>
<translation>Aucun</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>old=new; old=new</source>
<translation>ancien=nouveau; ancien=nouveau</translation>
</message>
<message>
<location filename="../../ui/dialog/codes_form.py" />
<source>    Or a table of them</source>
<translation>    Ou leur table</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Examples</source>
<translation>&amp;Exemples</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Areas</source>
<translation>&amp;Zones</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>None: the values are in the areas' layer</source>
<translation>Aucune : valeurs dans la couche des zones</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Table</source>
<translation>&amp;Table</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Change…</source>
<translation>Modifier…</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Match</source>
<translation>A&amp;pparier</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>T&amp;ime</source>
<translation>Te&amp;mps</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Count cases by</source>
<translation>Compter les cas par</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>&amp;Values</source>
<translation>&amp;Valeurs</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Time steps to scan</source>
<translation>Pas de temps à analyser</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Order of the periods</source>
<translation>Ordre des périodes</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Only for words that are no dates, such as: spring; summer; autumn.</source>
<translation>Seulement pour des mots qui ne sont pas des dates, comme : printemps; été; automne.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>the end of the data</source>
<translation>la fin des données</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>longitude; latitude</source>
<translation>longitude; latitude</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Each time has its own field</source>
<translation>Chaque date a son champ</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Selected features only ({n})</source>
<translation>Entités sélectionnées uniquement ({n})</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>With nothing ticked, each row is one person.</source>
<translation>Si rien n’est coché, chaque ligne est une personne.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Tick one field for each category.</source>
<translation>Cochez un champ par catégorie.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>Tick the cases.</source>
<translation>Cochez les cas.</translation>
</message>
<message>
<location filename="../../ui/dialog/data_form.py" />
<source>With nothing ticked, each row is one case.</source>
<translation>Si rien n’est coché, chaque ligne est un cas.</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Pick fields by hand</source>
<translation>Choisir les champs à la main</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>&amp;Tick</source>
<translation>&amp;Cocher</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>U&amp;ntick</source>
<translation>Déc&amp;ocher</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Move &amp;up</source>
<translation>&amp;Monter</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Move &amp;down</source>
<translation>D&amp;escendre</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>Tick the fields of the series, with the earliest at the top.</source>
<translation>Cochez les champs de la série, le plus ancien en haut.</translation>
</message>
<message>
<location filename="../../ui/dialog/field_order.py" />
<source>&amp;Dates</source>
<translation>&amp;Dates</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>What the data are</source>
<translation>Ce que sont les données</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>A share is part of a total, such as the vaccinated among pupils or the positive among tests. With categories, each person is in just one of several.</source>
<translation>Une proportion est une partie d’un total, comme les vaccinés parmi les élèves ou les positifs parmi les tests. Avec des catégories, chaque personne est dans une seule d’entre elles.</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>The &amp;data are</source>
<translation>Les &amp;données sont</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>    Category in</source>
<translation>    Catégorie dans</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>    Their order</source>
<translation>    Leur ordre</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>None: each has its own field</source>
<translation>Aucun : chacune a son champ</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>as numbered, or: mild; moderate; severe</source>
<translation>selon leurs numéros, ou : léger; modéré; grave</translation>
</message>
<message>
<location filename="../../ui/dialog/kind_form.py" />
<source>the cases last, as in: negative; positive</source>
<translation>les cas en dernier, comme : négatif; positif</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>% of the areas</source>
<translation>% des zones</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>% of the population</source>
<translation>% de la population</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>areas</source>
<translation>zones</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>km in radius</source>
<translation>km de rayon</translation>
</message>
<message>
<location filename="../../ui/dialog/largest_cluster.py" />
<source>Choose it before you look at results, or the p-values mislead.</source>
<translation>Choisissez-le avant de voir les résultats, sinon les valeurs p trompent.</translation>
</message>
<message>
<location filename="../../ui/dialog/more.py" />
<source>{title} (1 changed)</source>
<translation>{title} ({n} modifié)</translation>
</message>
<message>
<location filename="../../ui/dialog/more.py" />
<source>{title} ({n} changed)</source>
<translation>{title} ({n} modifiés)</translation>
</message>
<message>
<location filename="../../ui/dialog/output_form.py" />
<source>such as: lung cancer deaths</source>
<translation>par exemple : décès par cancer du poumon</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>&amp;Population</source>
<translation>P&amp;opulation</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Choose a table</source>
<translation>Choisissez une table</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its table</source>
<translation>    Sa table</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its key, time</source>
<translation>    Sa clé, son temps</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>    Its population</source>
<translation>    Sa population</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Nothing</source>
<translation>Rien</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Ad&amp;just for</source>
<translation>A&amp;juster sur</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>Choose a field</source>
<translation>Choisissez un champ</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>&amp;Out of</source>
<translation>&amp;Sur</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>In a table of its own…</source>
<translation>Dans une table à part…</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>No time field</source>
<translation>Pas de champ de temps</translation>
</message>
<message>
<location filename="../../ui/dialog/population_form.py" />
<source>{name} of each area</source>
<translation>{name} de chaque zone</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>The curves of the areas, and their median</source>
<translation>Les courbes des zones, et leur médiane</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>— median of the areas</source>
<translation>— médiane des zones</translation>
</message>
<message>
<location filename="../../ui/dialog/preview.py" />
<source>What was read</source>
<translation>Ce qui a été lu</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>Pick by &amp;hand…</source>
<translation>C&amp;hoisir à la main…</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>1 field picked by hand</source>
<translation>{n} champ choisi à la main</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>{n} fields picked by hand</source>
<translation>{n} champs choisis à la main</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>Tick one, or several to scan them together.</source>
<translation>Cochez-en une, ou plusieurs pour les analyser ensemble.</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>There is no series such as rate_2000, rate_2001 …</source>
<translation>Il n’y a pas de série comme rate_2000, rate_2001 …</translation>
</message>
<message>
<location filename="../../ui/dialog/series_picker.py" />
<source>{n} dates, whose order of day and month you will be asked</source>
<translation>{n} dates, dont l’ordre du jour et du mois vous sera demandé</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Up to</source>
<translation>Jusqu’au</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>The cases are those chosen under “Find clusters of time series”. Each morning page is added to the history; a replay is not.</source>
<translation>Les cas sont ceux choisis dans « Trouver des agrégats de séries temporelles ». Chaque page du matin est ajoutée à l’historique ; le passé rejoué ne l’est pas.</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Mark as &amp;seen…</source>
<translation>Marquer comme &amp;vu…</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>&amp;Replay the past</source>
<translation>&amp;Rejouer le passé</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Make the &amp;morning page</source>
<translation>Faire la page du &amp;matin</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Make it as a &amp;PDF…</source>
<translation>La faire en &amp;PDF…</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Save PDF</source>
<translation>Enregistrer le PDF</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>The table holds only one</source>
<translation>La table n’en contient qu’une</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Comment on signal {n}, if any:</source>
<translation>Commentaire éventuel sur le signal {n} :</translation>
</message>
<message>
<location filename="../../ui/dialog/signals_window.py" />
<source>Mark as seen</source>
<translation>Marquer comme vu</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>File…</source>
<translation>Fichier…</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Read a text file or a workbook as it was downloaded</source>
<translation>Lire un fichier texte ou un classeur tel qu’il a été téléchargé</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>These settings take their values from “{table}”.</source>
<translation>Ces réglages prennent leurs valeurs dans « {table} ».</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Add that table to the project, or choose another one first.</source>
<translation>Ajoutez cette table au projet, ou choisissez-en d’abord une autre.</translation>
</message>
<message>
<location filename="../../ui/dialog/table_box.py" />
<source>Open a table</source>
<translation>Ouvrir une table</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>SigFSS: find clusters of time series</source>
<translation>SigFSS : trouver des agrégats de séries temporelles</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Run</source>
<translation>E&amp;xécuter</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Settings</source>
<translation>Ré&amp;glages</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Save settings…</source>
<translation>Enregistrer les réglages…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Load settings…</source>
<translation>Charger des réglages…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Copy as qgis_process command</source>
<translation>Copier comme commande qgis_process</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;More…</source>
<translation>P&amp;lus…</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>&amp;Back to the data</source>
<translation>&amp;Retour aux données</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Save settings</source>
<translation>Enregistrer les réglages</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>The settings were saved to “{path}”.</source>
<translation>Les réglages ont été enregistrés dans « {path} ».</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>Load settings</source>
<translation>Charger des réglages</translation>
</message>
<message>
<location filename="../../ui/dialog/window.py" />
<source>The settings were loaded from “{path}”.</source>
<translation>Les réglages ont été chargés depuis « {path} ».</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Chance</source>
<translation>Hasard</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Comparison</source>
<translation>Comparaison</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Components</source>
<translation>Composantes</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Curves</source>
<translation>Courbes</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Variable</source>
<translation>Variable</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Run again</source>
<translation>Relancer</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Click where the curve levels off. Picking K for its p-value would mislead.</source>
<translation>Cliquez là où la courbe s’aplatit. Choisir K pour sa valeur p serait trompeur.</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>Selected: {areas}</source>
<translation>Sélection : {areas}</translation>
</message>
<message>
<location filename="../../ui/panel/chart_tabs.py" />
<source>{caption} Select an area on the map to add its curve.</source>
<translation>{caption} Sélectionnez une zone sur la carte pour ajouter sa courbe.</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>Findings</source>
<translation>Constats</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>distinct</source>
<translation>distinct</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>regional</source>
<translation>régional</translation>
</message>
<message>
<location filename="../../ui/panel/cluster_views.py" />
<source>Cluster {n}: {summary}</source>
<translation>Agrégat {n} : {summary}</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>SigFSS results</source>
<translation>Résultats SigFSS</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>What the map shows</source>
<translation>Ce que montre la carte</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Change which clusters are reported, their outlines, the title and the names</source>
<translation>Changer les agrégats rapportés, leurs contours, le titre et les noms</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Select its areas</source>
<translation>Sélectionner ses zones</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export its areas to CSV…</source>
<translation>Exporter ses zones en CSV…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Copy its chart</source>
<translation>Copier son graphique</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save its chart…</source>
<translation>Enregistrer son graphique…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Shade areas</source>
<translation>Colorer les zones</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save PDF…</source>
<translation>Enregistrer le PDF…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>More</source>
<translation>Plus</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save the full report…</source>
<translation>Enregistrer le rapport complet…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Create print layout</source>
<translation>Créer une mise en page</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Add the clusters as a layer</source>
<translation>Ajouter les agrégats comme couche</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Copy the table</source>
<translation>Copier le tableau</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the table to CSV…</source>
<translation>Exporter le tableau en CSV…</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Open these settings in the dialog</source>
<translation>Ouvrir ces réglages dans la boîte de dialogue</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>On the map: all clusters</source>
<translation>Sur la carte : tous les agrégats</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>On the map: {term} ({n})</source>
<translation>Sur la carte : {term} ({n})</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the table</source>
<translation>Exporter le tableau</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Export the cluster's areas</source>
<translation>Exporter les zones de l’agrégat</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save the chart</source>
<translation>Enregistrer le graphique</translation>
</message>
<message>
<location filename="../../ui/panel/dock.py" />
<source>Save report</source>
<translation>Enregistrer le rapport</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>SigFSS: how the result is reported</source>
<translation>SigFSS : présentation du résultat</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>Words</source>
<translation>Textes</translation>
</message>
<message>
<location filename="../../ui/panel/revision_dialog.py" />
<source>Feature id</source>
<translation>Identifiant de l’entité</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Choose</source>
<translation>Choisir</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>1 more</source>
<translation>{n} de plus</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Read</source>
<translation>Lire</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Less</source>
<translation>Moins</translation>
</message>
<message>
<location filename="../../ui/support/notice_list.py" />
<source>Read the warnings in full before you publish</source>
<translation>Lisez les avertissements en entier avant de publier</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>Apply</source>
<translation>Appliquer</translation>
</message>
<message>
<location filename="../../ui/support/widgets.py" />
<source>Close</source>
<translation>Fermer</translation>
</message>
</context>
</TS>
