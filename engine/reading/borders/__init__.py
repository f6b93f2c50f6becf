"""Areas whose codes or borders changed: join them as told, or notice them."""
