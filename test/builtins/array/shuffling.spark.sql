select shuffle(sequence(1, 9), 7), shuffle(array(1, null, 3), -1) from range(2);
--> struct<shuffle(sequence(1, 9)):array<int>,shuffle(array(1, NULL, 3)):array<int>>
--> |[7, 2, 5, 8, 4, 3, 9, 6, 1]|[NULL, 1, 3]|
--> |[1, 9, 7, 6, 3, 8, 4, 2, 5]|[NULL, 1, 3]|
