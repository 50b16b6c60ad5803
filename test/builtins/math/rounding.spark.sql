SELECT x, round(x), bround(x), round(x, 2), bround(x, 2), round(x, -1), round(float(x), 1), ceil(x), floor(x), ceil(x, 1), floor(x, -1) FROM VALUES (2.5D), (-2.5D), (1.005D), (-0.001D), (1234.5678D), (double('nan')), (NULL) t(x);
--> struct<x:double,round(x, 0):double,bround(x, 0):double,round(x, 2):double,bround(x, 2):double,round(x, -1):double,round(x, 1):float,CEIL(x):bigint,FLOOR(x):bigint,ceil(x, 1):decimal(17,1),floor(x, -1):decimal(16,0)>
--> |2.5      |3.0   |2.0   |2.5    |2.5    |0.0   |2.5   |3   |2   |2.5   |0   |
--> |-2.5     |-3.0  |-2.0  |-2.5   |-2.5   |0.0   |-2.5  |-2  |-3  |-2.5  |-10 |
--> |1.005    |1.0   |1.0   |1.01   |1.0    |0.0   |1.0   |2   |1   |1.1   |0   |
--> |-0.001   |0.0   |0.0   |0.0    |0.0    |0.0   |0.0   |0   |-1  |0.0   |-10 |
--> |1234.5678|1235.0|1235.0|1234.57|1234.57|1230.0|1234.6|1235|1234|1234.6|1230|
--> |NaN      |NaN   |NaN   |NaN    |NaN    |NaN   |NaN   |0   |0   |NULL  |NULL|
--> |NULL     |NULL  |NULL  |NULL   |NULL   |NULL  |NULL  |NULL|NULL|NULL  |NULL|

SELECT x, round(x), bround(x, 1), round(x, 5), round(x, -2), ceiling(x), floor(x), ceiling(x, 1), round(x, NULL) FROM VALUES (99.95), (-0.25), (50.00) t(x);
--> struct<x:decimal(4,2),round(x, 0):decimal(3,0),bround(x, 1):decimal(4,1),round(x, 5):decimal(5,2),round(x, -2):decimal(3,0),ceiling(x):decimal(3,0),FLOOR(x):decimal(3,0),ceiling(x, 1):decimal(4,1),round(x, NULL):decimal(3,0)>
--> |99.95|100|100.0|99.95|100|100|99 |100.0|NULL|
--> |-0.25|0  |-0.2 |-0.25|0  |0  |-1 |-0.2 |NULL|
--> |50.00|50 |50.0 |50.00|100|50 |50 |50.0 |NULL|

SELECT round(25, -1), bround(25, -1), round(25, 1), round(9007199254740995L, -1), ceil(5L), round(1.5D, 2000000);
--> struct<round(25, -1):int,bround(25, -1):int,round(25, 1):int,round(9007199254740995, -1):bigint,CEIL(5):bigint,round(1.5, 2000000):double>
--> |30 |20 |25 |9007199254741000|5  |1.5|

SELECT round(127Y, -1);
--> error ARITHMETIC_OVERFLOW

SELECT ceil(1e30D);
--> error ARITHMETIC_OVERFLOW

SELECT ceil(1.5, -40);
--> error NUMERIC_VALUE_OUT_OF_RANGE

SELECT round(1.5, id) FROM range(1);
--> error DATATYPE_MISMATCH

SELECT floor(1.5, id) FROM range(1);
--> error NON_FOLDABLE_ARGUMENT

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT round(127Y, -1), ceil(1e30D);
--> struct<round(127, -1):tinyint,CEIL(1.0E30):bigint>
--> |-126|9223372036854775807|
