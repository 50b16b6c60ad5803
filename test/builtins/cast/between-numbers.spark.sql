SELECT x, try_cast(x AS tinyint), try_cast(x AS int), try_cast(x AS bigint), try_cast(x AS float), try_cast(x AS decimal(12,1)), try_cast(x AS boolean) FROM VALUES (0D), (-1.95D), (300.5D), (3e9D), (-1e19D), (double('nan')), (double('inf')), (NULL) t(x);
--> struct<x:double,x:tinyint,x:int,x:bigint,x:float,x:decimal(12,1),x:boolean>
--> |0.0     |0   |0   |0         |0.0     |0.0         |false|
--> |-1.95   |-1  |-1  |-1        |-1.95   |-2.0        |true |
--> |300.5   |NULL|300 |300       |300.5   |300.5       |true |
--> |3.0E9   |NULL|NULL|3000000000|3.0E9   |3000000000.0|true |
--> |-1.0E19 |NULL|NULL|NULL      |-1.0E19 |NULL        |true |
--> |NaN     |NULL|NULL|NULL      |NaN     |NULL        |true |
--> |Infinity|NULL|NULL|NULL      |Infinity|NULL        |true |
--> |NULL    |NULL|NULL|NULL      |NULL    |NULL        |NULL |

SELECT x, try_cast(x AS tinyint), try_cast(x AS int), try_cast(x AS bigint), try_cast(x AS float), try_cast(x AS decimal(12,1)), try_cast(x AS boolean) FROM VALUES (0L), (-129L), (16777217L), (9223372036854775807L) t(x);
--> struct<x:bigint,x:tinyint,x:int,x:bigint,x:float,x:decimal(12,1),x:boolean>
--> |0                  |0   |0       |0                  |0.0        |0.0       |false|
--> |-129               |NULL|-129    |-129               |-129.0     |-129.0    |true |
--> |16777217           |NULL|16777217|16777217           |1.6777216E7|16777217.0|true |
--> |9223372036854775807|NULL|NULL    |9223372036854775807|9.223372E18|NULL      |true |

SELECT int(-2.9), float(0.1), double(12345678901234567890.123), cast(1.005D AS decimal(3,2)), cast(0.1F AS decimal(12,11)), cast(true AS decimal(2,1)), double(false), int(true), cast(1.25 AS decimal(9,2));
--> struct<-2.9:int,0.1:float,12345678901234567890.123:double,CAST(1.005 AS DECIMAL(3,2)):decimal(3,2),CAST(0.1 AS DECIMAL(12,11)):decimal(12,11),CAST(true AS DECIMAL(2,1)):decimal(2,1),false:double,true:int,CAST(1.25 AS DECIMAL(9,2)):decimal(9,2)>
--> |-2 |0.1|1.2345678901234567E19|1.01|0.10000000149|1.0|0.0|1  |1.25|

SELECT tinyint(128);
--> error CAST_OVERFLOW

SELECT int(double('nan'));
--> error CAST_OVERFLOW

SELECT cast(9.99 AS decimal(2,1));
--> error NUMERIC_VALUE_OUT_OF_RANGE

SELECT binary(1);
--> error DATATYPE_MISMATCH

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT x, cast(x AS tinyint), cast(x AS int), cast(x AS bigint), cast(x AS float), cast(x AS decimal(12,1)), cast(x AS boolean) FROM VALUES (0D), (-1.95D), (300.5D), (3e9D), (-1e19D), (double('nan')), (double('inf')), (NULL) t(x);
--> struct<x:double,x:tinyint,x:int,x:bigint,x:float,x:decimal(12,1),x:boolean>
--> |0.0     |0   |0          |0                   |0.0     |0.0         |false|
--> |-1.95   |-1  |-1         |-1                  |-1.95   |-2.0        |true |
--> |300.5   |44  |300        |300                 |300.5   |300.5       |true |
--> |3.0E9   |-1  |2147483647 |3000000000          |3.0E9   |3000000000.0|true |
--> |-1.0E19 |0   |-2147483648|-9223372036854775808|-1.0E19 |NULL        |true |
--> |NaN     |0   |0          |0                   |NaN     |NULL        |true |
--> |Infinity|-1  |2147483647 |9223372036854775807 |Infinity|NULL        |true |
--> |NULL    |NULL|NULL       |NULL                |NULL    |NULL        |NULL |

SELECT x, cast(x AS tinyint), cast(x AS int), cast(x AS bigint), cast(x AS float), cast(x AS decimal(12,1)), cast(x AS boolean), cast(x AS binary) FROM VALUES (0L), (-129L), (16777217L), (9223372036854775807L) t(x);
--> struct<x:bigint,x:tinyint,x:int,x:bigint,x:float,x:decimal(12,1),x:boolean,x:binary>
--> |0                  |0  |0       |0                  |0.0        |0.0       |false|[00 00 00 00 00 00 00 00]|
--> |-129               |127|-129    |-129               |-129.0     |-129.0    |true |[FF FF FF FF FF FF FF 7F]|
--> |16777217           |1  |16777217|16777217           |1.6777216E7|16777217.0|true |[00 00 00 00 01 00 00 01]|
--> |9223372036854775807|-1 |-1      |9223372036854775807|9.223372E18|NULL      |true |[7F FF FF FF FF FF FF FF]|

SELECT int(99999999999999999999.5), binary(258S);
--> struct<99999999999999999999.5:int,258:binary>
--> |1661992959|[01 02]|
