SELECT s, try_cast(s AS tinyint), try_cast(s AS bigint), try_cast(s AS float), try_cast(s AS double), try_cast(s AS decimal(4,1)), try_cast(s AS boolean) FROM VALUES ('42'), (' -7\n'), ('+0'), ('3.99'), ('.5'), ('1e2'), ('2.5f'), ('0x1p4'), ('-inf'), ('nan'), ('300'), ('9223372036854775808'), ('yes'), ('F'), (''), ('٣'), (NULL) t(s);
--> struct<s:string,s:tinyint,s:bigint,s:float,s:double,s:decimal(4,1),s:boolean>
--> |42                 |42  |42  |42.0       |42.0                |42.0 |NULL |
--> | -7\n              |-7  |-7  |-7.0       |-7.0                |-7.0 |NULL |
--> |+0                 |0   |0   |0.0        |0.0                 |0.0  |NULL |
--> |3.99               |NULL|NULL|3.99       |3.99                |4.0  |NULL |
--> |.5                 |NULL|NULL|0.5        |0.5                 |0.5  |NULL |
--> |1e2                |NULL|NULL|100.0      |100.0               |100.0|NULL |
--> |2.5f               |NULL|NULL|2.5        |2.5                 |NULL |NULL |
--> |0x1p4              |NULL|NULL|16.0       |16.0                |NULL |NULL |
--> |-inf               |NULL|NULL|-Infinity  |-Infinity           |NULL |NULL |
--> |nan                |NULL|NULL|NaN        |NaN                 |NULL |NULL |
--> |300                |NULL|300 |300.0      |300.0               |300.0|NULL |
--> |9223372036854775808|NULL|NULL|9.223372E18|9.223372036854776E18|NULL |NULL |
--> |yes                |NULL|NULL|NULL       |NULL                |NULL |true |
--> |F                  |NULL|NULL|NULL       |NULL                |NULL |false|
--> |                   |NULL|NULL|NULL       |NULL                |NULL |NULL |
--> |٣                  |NULL|NULL|NULL       |NULL                |3.0  |NULL |
--> |NULL               |NULL|NULL|NULL       |NULL                |NULL |NULL |

SELECT binary('é'), date('2021-3-4'), timestamp('2021-03-04 05:06'), cast('2021-03-04T05:06Z' AS timestamp_ntz), cast('2-3' AS interval year to month), cast('1 day' AS interval), try_cast('soon' AS interval), cast('abc' AS varchar(2));
--> error CAST_INVALID_INPUT

SELECT int('3.99');
--> error CAST_INVALID_INPUT

SELECT date('soon');
--> error CAST_INVALID_INPUT

SELECT cast('1000' AS decimal(4,1));
--> error NUMERIC_VALUE_OUT_OF_RANGE

SELECT cast('1e40' AS decimal(4,1));
--> error NUMERIC_OUT_OF_SUPPORTED_RANGE

SELECT cast('x' AS decimal(4,1));
--> error CAST_INVALID_INPUT

SELECT cast('x' AS interval day);
--> error INVALID_INTERVAL_FORMAT

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT s, cast(s AS tinyint), cast(s AS bigint), cast(s AS float), cast(s AS double), cast(s AS decimal(4,1)), cast(s AS boolean) FROM VALUES ('42'), (' -7\n'), ('+0'), ('3.99'), ('.5'), ('1e2'), ('2.5f'), ('0x1p4'), ('-inf'), ('nan'), ('300'), ('9223372036854775808'), ('yes'), ('F'), (''), ('٣'), (NULL) t(s);
--> struct<s:string,s:tinyint,s:bigint,s:float,s:double,s:decimal(4,1),s:boolean>
--> |42                 |42  |42  |42.0       |42.0                |42.0 |NULL |
--> | -7\n              |-7  |-7  |-7.0       |-7.0                |-7.0 |NULL |
--> |+0                 |0   |0   |0.0        |0.0                 |0.0  |NULL |
--> |3.99               |3   |3   |3.99       |3.99                |4.0  |NULL |
--> |.5                 |0   |0   |0.5        |0.5                 |0.5  |NULL |
--> |1e2                |NULL|NULL|100.0      |100.0               |100.0|NULL |
--> |2.5f               |NULL|NULL|2.5        |2.5                 |NULL |NULL |
--> |0x1p4              |NULL|NULL|16.0       |16.0                |NULL |NULL |
--> |-inf               |NULL|NULL|-Infinity  |-Infinity           |NULL |NULL |
--> |nan                |NULL|NULL|NaN        |NaN                 |NULL |NULL |
--> |300                |NULL|300 |300.0      |300.0               |300.0|NULL |
--> |9223372036854775808|NULL|NULL|9.223372E18|9.223372036854776E18|NULL |NULL |
--> |yes                |NULL|NULL|NULL       |NULL                |NULL |true |
--> |F                  |NULL|NULL|NULL       |NULL                |NULL |false|
--> |                   |NULL|NULL|NULL       |NULL                |NULL |NULL |
--> |٣                  |NULL|NULL|NULL       |NULL                |3.0  |NULL |
--> |NULL               |NULL|NULL|NULL       |NULL                |NULL |NULL |

SELECT cast('x' AS interval day);
--> error INVALID_INTERVAL_FORMAT

-- However long the text, only its leading digits are worked with.
select try_cast(repeat('9', 5000) as bigint) a, try_cast(repeat('9', 5000) as decimal) b, cast(concat(repeat('0', 5000), '7') as int) c, cast(concat('0.', repeat('6', 5000)) as decimal(4, 3)) d;
--> struct<a:bigint,b:decimal(10,0),c:int,d:decimal(4,3)>
--> |NULL|NULL|7  |0.667|
