SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a, a div b FROM VALUES (7, 2), (-7, 2), (7, -2), (0, -5), (NULL, 0) t(a, b);
--> struct<(a + b):int,(a - b):int,(a * b):int,(a / b):double,(a % b):int,pmod(a, b):int,(- a):int,(+ a):int,(a div b):bigint>
--> |9   |5   |14  |3.5 |1   |1   |-7  |7   |3   |
--> |-5  |-9  |-14 |-3.5|-1  |1   |7   |-7  |-3  |
--> |5   |9   |-14 |-3.5|1   |1   |-7  |7   |-3  |
--> |-5  |5   |0   |-0.0|0   |0   |0   |0   |0   |
--> |NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|

SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a FROM VALUES (7.5D, 2F), (-7.5D, 2F), (double('inf'), float('nan')), (-0D, 1F) t(a, b);
--> struct<(a + b):double,(a - b):double,(a * b):double,(a / b):double,(a % b):double,pmod(a, b):double,(- a):double,(+ a):double>
--> |9.5 |5.5 |15.0 |3.75 |1.5 |1.5 |-7.5     |7.5     |
--> |-5.5|-9.5|-15.0|-3.75|-1.5|0.5 |7.5      |-7.5    |
--> |NaN |NaN |NaN  |NaN  |NaN |NaN |-Infinity|Infinity|
--> |1.0 |-1.0|-0.0 |-0.0 |-0.0|-0.0|0.0      |-0.0    |

SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a, a div b FROM VALUES (7.55, 0.3), (-0.01, 0.7), (1.00, 99.9), (NULL, 1.0) t(a, b);
--> struct<(a + b):decimal(5,2),(a - b):decimal(5,2),(a * b):decimal(7,3),(a / b):decimal(8,6),(a % b):decimal(3,2),pmod(a, b):decimal(3,2),(- a):decimal(3,2),(+ a):decimal(3,2),(a div b):bigint>
--> |7.85  |7.25  |2.265 |25.166667|0.05 |0.05|-7.55|7.55 |25  |
--> |0.69  |-0.71 |-0.007|-0.014286|-0.01|0.69|0.01 |-0.01|0   |
--> |100.90|-98.90|99.900|0.010010 |1.00 |1.00|-1.00|1.00 |0   |
--> |NULL  |NULL  |NULL  |NULL     |NULL |NULL|NULL |NULL |NULL|

SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a, a div b FROM VALUES (9007199254740991L, 2L), (-9007199254740993L, 7L) t(a, b);
--> struct<(a + b):bigint,(a - b):bigint,(a * b):bigint,(a / b):double,(a % b):bigint,pmod(a, b):bigint,(- a):bigint,(+ a):bigint,(a div b):bigint>
--> |9007199254740993 |9007199254740989 |18014398509481982 |4.5035996273704955E15 |1  |1  |-9007199254740991|9007199254740991 |4503599627370495 |
--> |-9007199254740986|-9007199254741000|-63050394783186951|-1.2867427506772845E15|-5 |2  |9007199254740993 |-9007199254740993|-1286742750677284|

SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a FROM VALUES (cast(1.5 AS decimal(38,18)), cast(7 AS decimal(38,10))) t(a, b);
--> struct<(a + b):decimal(38,9),(a - b):decimal(38,9),(a * b):decimal(38,6),(a / b):decimal(38,8),(a % b):decimal(38,18),pmod(a, b):decimal(38,18),(- a):decimal(38,18),(+ a):decimal(38,18)>
--> |8.500000000|-5.500000000|10.500000|0.21428571|1.500000000000000000|1.500000000000000000|-1.500000000000000000|1.500000000000000000|

SELECT 1.5 * 2, 1.5 * 2L, 1.5 * 2Y, 1.5 * int(2), 1.5 + 1F, 1F + 1, '3' + 1, '3' * 1.5, '7' div 2, NULL + 1.5, NULL + NULL, NULL div NULL;
--> struct<(1.5 * 2):decimal(4,1),(1.5 * 2):decimal(4,1),(1.5 * 2):decimal(6,1),(1.5 * 2):decimal(13,1),(1.5 + 1.0):double,(1.0 + 1):double,(3 + 1):bigint,(3 * 1.5):double,(7 div 2):bigint,(NULL + 1.5):decimal(3,1),(NULL + NULL):double,(NULL div NULL):bigint>
--> |3.0|3.0|3.0|3.0|2.5|2.0|4  |4.5|3  |NULL|NULL|NULL|

SELECT 127Y + 1Y;
--> error BINARY_ARITHMETIC_OVERFLOW

SELECT a * a FROM VALUES (1), (46341) t(a);
--> error ARITHMETIC_OVERFLOW

SELECT 9223372036854775807L + 1;
--> error ARITHMETIC_OVERFLOW

SELECT -9223372036854775808L div -1;
--> error ARITHMETIC_OVERFLOW

SELECT -a FROM VALUES (-128Y) t(a);
--> error ARITHMETIC_OVERFLOW

SELECT cast(9e37 AS decimal(38,0)) * 2;
--> error NUMERIC_VALUE_OUT_OF_RANGE

SELECT 1 / a FROM VALUES (1D), (0D) t(a);
--> error DIVIDE_BY_ZERO

SELECT 1.5 % 0;
--> error REMAINDER_BY_ZERO

SELECT '1' + '1';
--> error DATATYPE_MISMATCH

SELECT 1.5D div 1;
--> error DATATYPE_MISMATCH

SELECT true + 1;
--> error DATATYPE_MISMATCH

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT a + b, a - b, a * b, a / b, a % b, pmod(a, b), -a, +a, a div b FROM VALUES (2147483647, 2), (-2147483648, -1), (5, 0) t(a, b);
--> struct<(a + b):int,(a - b):int,(a * b):int,(a / b):double,(a % b):int,pmod(a, b):int,(- a):int,(+ a):int,(a div b):bigint>
--> |-2147483647|2147483645 |-2         |1.0737418235E9|1   |1   |-2147483647|2147483647 |1073741823|
--> |2147483647 |-2147483647|-2147483648|2.147483648E9 |0   |0   |-2147483648|-2147483648|2147483648|
--> |5          |5          |0          |NULL          |NULL|NULL|-5         |5          |NULL      |

SELECT 127Y + 1Y, 9223372036854775807L * 3, cast(9e37 AS decimal(38,0)) * 2, 1F + 1, '1' + '1', 'x' + 1;
--> struct<(127 + 1):tinyint,(9223372036854775807 * 3):bigint,(CAST(9.0E37 AS DECIMAL(38,0)) * 2):decimal(38,0),(1.0 + 1):float,(1 + 1):double,(x + 1):double>
--> |-128|9223372036854775805|NULL|2.0|2.0|NULL|

SET spark.sql.decimalOperations.allowPrecisionLoss = false;
--> struct<key:string,value:string>
--> |spark.sql.decimalOperations.allowPrecisionLoss|false|

SELECT a * a, a / a, a + a, 1.5 / 0.7 FROM VALUES (cast(1.5 AS decimal(38,18))) t(a);
--> struct<(a * a):decimal(38,36),(a / a):decimal(38,18),(a + a):decimal(38,18),(1.5 / 0.7):decimal(8,6)>
--> |2.250000000000000000000000000000000000|1.000000000000000000|3.000000000000000000|2.142857|

SELECT NULL / 1.5, 1.5 / NULL;
--> struct<(NULL / 1.5):double,(1.5 / NULL):decimal(8,6)>
--> |NULL|NULL|
