SELECT a, b, a AND b, a OR b, NOT a, a IS NULL, a IS NOT NULL FROM VALUES (true), (false), (NULL) l(a), VALUES (true), (false), (NULL) r(b);
--> struct<a:boolean,b:boolean,(a AND b):boolean,(a OR b):boolean,(NOT a):boolean,(a IS NULL):boolean,(a IS NOT NULL):boolean>
--> |true |true |true |true |false|false|true |
--> |true |false|false|true |false|false|true |
--> |true |NULL |NULL |true |false|false|true |
--> |false|true |false|true |true |false|true |
--> |false|false|false|false|true |false|true |
--> |false|NULL |false|NULL |true |false|true |
--> |NULL |true |NULL |true |NULL |true |false|
--> |NULL |false|false|NULL |NULL |true |false|
--> |NULL |NULL |NULL |NULL |NULL |true |false|

SELECT b != 0 AND a / b > 1, b = 0 OR a / b > 1 FROM VALUES (4, 2), (4, 0), (1, 2) t(a, b);
--> struct<((NOT (b = 0)) AND ((a / b) > 1)):boolean,((b = 0) OR ((a / b) > 1)):boolean>
--> |true |true |
--> |false|true |
--> |false|false|

SELECT NULL AND false, NULL OR NULL, 'true' AND true, NOT NULL, NULL IS NULL;
--> struct<(NULL AND false):boolean,(NULL OR NULL):boolean,(true AND true):boolean,(NOT NULL):boolean,(NULL IS NULL):boolean>
--> |false|NULL|true|NULL|true|

SELECT 1 AND true;
--> error DATATYPE_MISMATCH

SELECT 'x' = int(NULL), int('x') * NULL, pow(NULL, 1 / 0);
--> struct<(x = NULL):boolean,(x * NULL):int,pow(NULL, (1 / 0)):double>
--> |NULL|NULL|NULL|
