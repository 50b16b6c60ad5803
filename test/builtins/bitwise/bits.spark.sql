SELECT x & 6, x | 6, x ^ 6, ~x, x << 33, x >> 1, x >>> 1, shiftleft(x, -1), shiftright(x, 0), shiftrightunsigned(x, 0), bit_count(x), bit_get(x, 2), getbit(x, 0) FROM VALUES (5), (-1), (-2147483648), (NULL) t(x);
--> struct<(x & 6):int,(x | 6):int,(x ^ 6):int,~x:int,(x << 33):int,(x >> 1):int,(x >>> 1):int,shiftleft(x, -1):int,shiftright(x, 0):int,shiftrightunsigned(x, 0):int,bit_count(x):int,bit_get(x, 2):tinyint,getbit(x, 0):tinyint>
--> |4   |7          |3          |-6        |10  |2          |2         |-2147483648|5          |5          |2   |1   |1   |
--> |6   |-1         |-7         |0         |-2  |-1         |2147483647|-2147483648|-1         |-1         |64  |1   |1   |
--> |0   |-2147483642|-2147483642|2147483647|0   |-1073741824|1073741824|0          |-2147483648|-2147483648|33  |0   |0   |
--> |NULL|NULL       |NULL       |NULL      |NULL|NULL       |NULL      |NULL       |NULL       |NULL       |NULL|NULL|NULL|

SELECT x & 6, x | 6, x ^ 6, ~x, x << 33, x >> 1, x >>> 1, shiftleft(x, -1), shiftright(x, 0), shiftrightunsigned(x, 0), bit_count(x), bit_get(x, 2), getbit(x, 0) FROM VALUES (5L), (-1L), (9223372036854775807L) t(x);
--> struct<(x & 6):bigint,(x | 6):bigint,(x ^ 6):bigint,~x:bigint,(x << 33):bigint,(x >> 1):bigint,(x >>> 1):bigint,shiftleft(x, -1):bigint,shiftright(x, 0):bigint,shiftrightunsigned(x, 0):bigint,bit_count(x):int,bit_get(x, 2):tinyint,getbit(x, 0):tinyint>
--> |4  |7                  |3                  |-6                  |42949672960|2                  |2                  |-9223372036854775808|5                  |5                  |2  |1  |1  |
--> |6  |-1                 |-7                 |0                   |-8589934592|-1                 |9223372036854775807|-9223372036854775808|-1                 |-1                 |64 |1  |1  |
--> |6  |9223372036854775807|9223372036854775801|-9223372036854775808|-8589934592|4611686018427387903|4611686018427387903|-9223372036854775808|9223372036854775807|9223372036854775807|63 |1  |1  |

SELECT 1Y & 3S, NULL | NULL, '3' & 1, bit_count(true), shiftleft(1Y, 7);
--> struct<(1 & 3):smallint,(NULL | NULL):int,(3 & 1):bigint,bit_count(true):int,shiftleft(1, 7):int>
--> |1  |NULL|1  |1  |128|

SELECT 1.5 & 1;
--> error DATATYPE_MISMATCH

SELECT bit_get(1Y, 8);
--> error INVALID_PARAMETER_VALUE
