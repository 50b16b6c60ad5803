SELECT a = b, a != b, a <=> b, a < b, a <= b, a > b, a >= b FROM VALUES (1D, 2D), (0D, -0D), (double('nan'), double('nan')), (double('inf'), double('nan')), (NULL, 1D), (NULL, NULL) t(a, b);
--> struct<(a = b):boolean,(NOT (a = b)):boolean,(a <=> b):boolean,(a < b):boolean,(a <= b):boolean,(a > b):boolean,(a >= b):boolean>
--> |false|true |false|true |true|false|false|
--> |true |false|true |false|true|false|true |
--> |true |false|true |false|true|false|true |
--> |false|true |false|true |true|false|false|
--> |NULL |NULL |false|NULL |NULL|NULL |NULL |
--> |NULL |NULL |true |NULL |NULL|NULL |NULL |

SELECT a = b, a != b, a <=> b, a < b, a <= b, a > b, a >= b FROM VALUES ('a', 'B'), ('', ''), ('😀', '\uFFFD'), (NULL, 'a') t(a, b);
--> struct<(a = b):boolean,(NOT (a = b)):boolean,(a <=> b):boolean,(a < b):boolean,(a <= b):boolean,(a > b):boolean,(a >= b):boolean>
--> |false|true |false|false|false|true |true|
--> |true |false|true |false|true |false|true|
--> |false|true |false|false|false|true |true|
--> |NULL |NULL |false|NULL |NULL |NULL |NULL|

SELECT a = b, a != b, a <=> b, a < b, a <= b, a > b, a >= b FROM VALUES (array(1, NULL), array(1, 0)), (array(1), array(1L)) t(a, b);
--> struct<(a = b):boolean,(NOT (a = b)):boolean,(a <=> b):boolean,(a < b):boolean,(a <= b):boolean,(a > b):boolean,(a >= b):boolean>
--> |false|true |false|true |true|false|false|
--> |true |false|true |false|true|false|true |

SELECT id > 1.5, id >= 1.5, id < 1.5, id <= 1.5, 1.5 < id, 1.5 >= id, id = 1.0 FROM range(1, 3);
--> struct<(id > 1):boolean,(id >= 2):boolean,(id < 2):boolean,(id <= 1):boolean,(1 < id):boolean,(1 >= id):boolean,(id = 1.0):boolean>
--> |false|false|true |true |false|true |true |
--> |true |true |false|false|true |false|false|

SELECT false < true, X'01' < X'FF', named_struct('a', 1) = named_struct('b', 1), 1.10 = 1.1, 9007199254740993L = 9007199254740992D, '10' > 9, date'2020-01-01' < '2020-1-2', NULL = NULL;
--> struct<(false < true):boolean,(X'01' < X'FF'):boolean,(named_struct(a, 1) = named_struct(b, 1)):boolean,(1.10 = 1.1):boolean,(9007199254740993 = 9.007199254740992E15):boolean,(10 > 9):boolean,(DATE '2020-01-01' < 2020-1-2):boolean,(NULL = NULL):boolean>
--> |true|true|true|true|true|true|true|NULL|

SELECT '1.5' = 1;
--> error CAST_INVALID_INPUT

SELECT true = 1;
--> error DATATYPE_MISMATCH

SELECT map(1, 1) = map(1, 1);
--> error DATATYPE_MISMATCH

SELECT array(1) = array(1.5);
--> error DATATYPE_MISMATCH

SELECT a IN (1, 3), a IN (1, NULL), a NOT IN (2.5, 2), a IN (b, 3), a IN ('1'), a BETWEEN b AND 2.5 FROM VALUES (1, 1), (2, NULL), (3, NULL), (NULL, 1), (2, 1) t(a, b);
--> struct<(a IN (1, 3)):boolean,(a IN (1, NULL)):boolean,(NOT (a IN (2.5, 2))):boolean,(a IN (b, 3)):boolean,(a IN (1)):boolean,between(a, b, 2.5):boolean>
--> |true |true|true |true |true |true |
--> |false|NULL|false|NULL |false|NULL |
--> |true |NULL|true |true |false|false|
--> |NULL |NULL|NULL |NULL |NULL |NULL |
--> |false|NULL|false|false|false|true |

SELECT double('nan') IN (double('nan')), -0D IN (0D), array(1) IN (array(2), array(1L)), (1, 'a') IN ((1, 'a'));
--> struct<(nan IN (nan)):boolean,(-0.0 IN (0.0)):boolean,(array(1) IN (array(2), array(1))):boolean,(named_struct(col1, 1, col2, a) IN (named_struct(col1, 1, col2, a))):boolean>
--> |true|true|true|true|

SELECT 1 IN (true);
--> error DATATYPE_MISMATCH

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT '1.5' = 1, '1.5' > 1.0, 'x' = 1, true = 2, 1.5 IN ('1.50');
--> struct<(1.5 = 1):boolean,(1.5 > 1.0):boolean,(x = 1):boolean,(true = 2):boolean,(1.5 IN (1.50)):boolean>
--> |true|true|NULL|false|false|

SELECT true < 2;
--> error DATATYPE_MISMATCH

SELECT cast(2 AS decimal(5,0)) < '2.4', 2.0 < '1e30';
--> struct<(CAST(2 AS DECIMAL(5,0)) < 2.4):boolean,(2.0 < 1e30):boolean>
--> |false|true|
