SELECT abs(INTERVAL '-178956970-8' YEAR TO MONTH) AS r;
--> error ARITHMETIC_OVERFLOW

SELECT INTERVAL '-9223372036854.775808' SECOND div INTERVAL -1 MICROSECOND AS r;
--> struct<r:bigint>
--> |-9223372036854775808|

CREATE TEMP VIEW dates AS SELECT CAST(s AS DATE) d FROM VALUES ('0001-01-01'), ('1582-10-10'), ('1900-02-28'), ('1969-12-31'), ('2000-02-29'), ('2020-12-31'), ('2021-01-03'), ('2024-12-30'), ('9999-12-31'), ('-0044-03-15'), ('+12345-06-30') AS v(s) UNION ALL SELECT NULL;
--> ok

CREATE TEMP VIEW times AS SELECT CAST(s AS TIMESTAMP) t FROM VALUES ('0001-01-01 00:00:00Z'), ('1883-11-18 19:59:59Z'), ('1969-12-31 23:59:59.999999Z'), ('2021-03-13 10:30:00Z'), ('2021-03-14 10:00:00Z'), ('2021-11-06 08:30:00Z'), ('2021-11-07 08:30:00Z'), ('2021-11-07 09:30:00.5Z'), ('2024-01-31 23:00:00Z'), ('9999-07-31 23:59:59.123456Z') AS v(s) UNION ALL SELECT NULL;
--> ok

SELECT d + 1, 2Y + d, d - 1S, d + INTERVAL 1 MONTH, INTERVAL 2 DAYS + d, d - INTERVAL 2 DAYS, d - INTERVAL 1 HOUR, d - DATE'2000-01-01', d + make_interval(0, 1, 0, 1) c, d + NULL, d - NULL FROM dates;
--> struct<date_add(d, 1):date,date_add(d, 2):date,date_sub(d, 1):date,d + INTERVAL '1' MONTH:date,date_add(d, extractansiintervaldays(INTERVAL '2' DAY)):date,date_add(d, (- extractansiintervaldays(INTERVAL '2' DAY))):date,d - INTERVAL '01' HOUR:timestamp,(d - DATE '2000-01-01'):interval day,c:date,d + NULL:timestamp,(d - NULL):interval day>
--> |0001-01-02  |0001-01-03  |0000-12-31  |0001-02-01  |0001-01-03  |0000-12-30  |0000-12-31 23:00:00  |INTERVAL '-730119' DAY|0001-02-02  |NULL|NULL|
--> |1582-10-11  |1582-10-12  |1582-10-09  |1582-11-10  |1582-10-12  |1582-10-08  |1582-10-09 23:00:00  |INTERVAL '-152389' DAY|1582-11-11  |NULL|NULL|
--> |1900-03-01  |1900-03-02  |1900-02-27  |1900-03-28  |1900-03-02  |1900-02-26  |1900-02-27 23:00:00  |INTERVAL '-36466' DAY |1900-03-29  |NULL|NULL|
--> |1970-01-01  |1970-01-02  |1969-12-30  |1970-01-31  |1970-01-02  |1969-12-29  |1969-12-30 23:00:00  |INTERVAL '-10958' DAY |1970-02-01  |NULL|NULL|
--> |2000-03-01  |2000-03-02  |2000-02-28  |2000-03-29  |2000-03-02  |2000-02-27  |2000-02-28 23:00:00  |INTERVAL '59' DAY     |2000-03-30  |NULL|NULL|
--> |2021-01-01  |2021-01-02  |2020-12-30  |2021-01-31  |2021-01-02  |2020-12-29  |2020-12-30 23:00:00  |INTERVAL '7670' DAY   |2021-02-01  |NULL|NULL|
--> |2021-01-04  |2021-01-05  |2021-01-02  |2021-02-03  |2021-01-05  |2021-01-01  |2021-01-02 23:00:00  |INTERVAL '7673' DAY   |2021-02-04  |NULL|NULL|
--> |2024-12-31  |2025-01-01  |2024-12-29  |2025-01-30  |2025-01-01  |2024-12-28  |2024-12-29 23:00:00  |INTERVAL '9130' DAY   |2025-01-31  |NULL|NULL|
--> |+10000-01-01|+10000-01-02|9999-12-30  |+10000-01-31|+10000-01-02|9999-12-29  |9999-12-30 23:00:00  |INTERVAL '2921939' DAY|+10000-02-01|NULL|NULL|
--> |-0044-03-16 |-0044-03-17 |-0044-03-14 |-0044-04-15 |-0044-03-17 |-0044-03-13 |-0044-03-14 23:00:00 |INTERVAL '-746482' DAY|-0044-04-16 |NULL|NULL|
--> |+12345-07-01|+12345-07-02|+12345-06-29|+12345-07-30|+12345-07-02|+12345-06-28|+12345-06-29 23:00:00|INTERVAL '3778614' DAY|+12345-07-31|NULL|NULL|
--> |NULL        |NULL        |NULL        |NULL        |NULL        |NULL        |NULL                 |NULL                  |NULL        |NULL|NULL|

SELECT i + INTERVAL 1 DAY, i - i, -i, +i, abs(i), i * 1.5, 2 * i, i / 7, i / 0.3D, i * '2', i div INTERVAL 7 MINUTES, i + NULL FROM VALUES (INTERVAL '1:30' HOUR TO MINUTE), (INTERVAL '-0:01' HOUR TO MINUTE), (NULL) AS v(i);
--> struct<(i + INTERVAL '1' DAY):interval day to minute,(i - i):interval hour to minute,(- i):interval hour to minute,(+ i):interval hour to minute,abs(i):interval hour to minute,(i * 1.5):interval day to second,(i * 2):interval day to second,(i / 7):interval day to second,(i / 0.3):interval day to second,(i * 2):interval day to second,(i div INTERVAL '07' MINUTE):bigint,(i + NULL):interval hour to minute>
--> |INTERVAL '1 01:30' DAY TO MINUTE|INTERVAL '00:00' HOUR TO MINUTE|INTERVAL '-01:30' HOUR TO MINUTE|INTERVAL '01:30' HOUR TO MINUTE |INTERVAL '01:30' HOUR TO MINUTE|INTERVAL '0 02:15:00' DAY TO SECOND |INTERVAL '0 03:00:00' DAY TO SECOND |INTERVAL '0 00:12:51.428571' DAY TO SECOND |INTERVAL '0 05:00:00' DAY TO SECOND |INTERVAL '0 03:00:00' DAY TO SECOND |12  |NULL|
--> |INTERVAL '0 23:59' DAY TO MINUTE|INTERVAL '00:00' HOUR TO MINUTE|INTERVAL '00:01' HOUR TO MINUTE |INTERVAL '-00:01' HOUR TO MINUTE|INTERVAL '00:01' HOUR TO MINUTE|INTERVAL '-0 00:01:30' DAY TO SECOND|INTERVAL '-0 00:02:00' DAY TO SECOND|INTERVAL '-0 00:00:08.571429' DAY TO SECOND|INTERVAL '-0 00:03:20' DAY TO SECOND|INTERVAL '-0 00:02:00' DAY TO SECOND|0   |NULL|
--> |NULL                            |NULL                           |NULL                            |NULL                            |NULL                           |NULL                                |NULL                                |NULL                                       |NULL                                |NULL                                |NULL|NULL|

SELECT y + INTERVAL 1 YEAR, -y, y * 0.5, y * 0.5D, y / 2, y / -2.0, y div INTERVAL 2 MONTHS FROM VALUES (INTERVAL 5 MONTHS), (INTERVAL -1 MONTH) AS v(y);
--> struct<(y + INTERVAL '1' YEAR):interval year to month,(- y):interval month,(y * 0.5):interval year to month,(y * 0.5):interval year to month,(y / 2):interval year to month,(y / -2.0):interval year to month,(y div INTERVAL '2' MONTH):bigint>
--> |INTERVAL '1-5' YEAR TO MONTH |INTERVAL '-5' MONTH|INTERVAL '0-3' YEAR TO MONTH |INTERVAL '0-3' YEAR TO MONTH |INTERVAL '0-3' YEAR TO MONTH |INTERVAL '-0-3' YEAR TO MONTH|2  |
--> |INTERVAL '0-11' YEAR TO MONTH|INTERVAL '1' MONTH |INTERVAL '-0-1' YEAR TO MONTH|INTERVAL '-0-1' YEAR TO MONTH|INTERVAL '-0-1' YEAR TO MONTH|INTERVAL '0-1' YEAR TO MONTH |0  |

SELECT CAST(c + c AS STRING), CAST(c - c AS STRING), CAST(-c AS STRING), CAST(c * 1.5 AS STRING), CAST(c / 4 AS STRING), '2020-01-31' + c, '2020-01-01' - INTERVAL 1 SECOND, '2020-01-03' - DATE'2020-01-01' FROM (SELECT make_interval(0, 1, 0, 3, 1) c);
--> struct<CAST((c + c) AS STRING):string,CAST((c - c) AS STRING):string,CAST((- c) AS STRING):string,CAST(multiply_interval(c, 1.5) AS STRING):string,CAST(divide_interval(c, 4) AS STRING):string,2020-01-31 + c:string,2020-01-01 - INTERVAL '01' SECOND:string,(2020-01-03 - DATE '2020-01-01'):interval day>
--> |2 months 6 days 2 hours|0 seconds|-1 months -3 days -1 hours|1 months 4 days 13 hours 30 minutes|18 hours 15 minutes|2020-03-03 01:00:00|2019-12-31 23:59:59|INTERVAL '2' DAY|

SELECT INTERVAL 1 DAY / 0 AS r;
--> error INTERVAL_DIVIDED_BY_ZERO

SELECT INTERVAL 1 DAY div INTERVAL 0 DAY AS r;
--> error DIVIDE_BY_ZERO

SELECT INTERVAL 178956970 YEARS + INTERVAL 1 YEAR AS r;
--> error INTERVAL_ARITHMETIC_OVERFLOW

SELECT INTERVAL 106751991 DAYS * 2 AS r;
--> error *

SELECT INTERVAL 178956970 YEARS * 2 AS r;
--> error *

SELECT INTERVAL 1 DAY * double('NaN') AS r;
--> error *

SELECT INTERVAL 106751991 DAYS / 0.1 AS r;
--> error *

SELECT -INTERVAL '-178956970-8' YEAR TO MONTH AS r;
--> error INTERVAL_ARITHMETIC_OVERFLOW

SELECT DATE'2020-01-01' + make_interval(0, 0, 0, 0, 1) AS r;
--> error INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION

SELECT TIMESTAMP'2020-01-01' + INTERVAL 106751991 DAYS AS r;
--> error *

SELECT CAST(make_interval(1) / 0 AS STRING) AS r;
--> error INTERVAL_DIVIDED_BY_ZERO

SELECT CAST(make_interval(178956970) * 2 AS STRING) AS r;
--> error ARITHMETIC_OVERFLOW

SELECT CAST(make_interval(178956970) + make_interval(1) AS STRING) AS r;
--> error ARITHMETIC_OVERFLOW

SELECT TIMESTAMP'2020-01-01' + 1 AS r;
--> error DATATYPE_MISMATCH

SELECT DATE'2020-01-01' + 1L AS r;
--> error DATATYPE_MISMATCH

SELECT INTERVAL 1 DAY + INTERVAL 1 MONTH AS r;
--> error DATATYPE_MISMATCH

SELECT INTERVAL 1 DAY / INTERVAL 1 DAY AS r;
--> error DATATYPE_MISMATCH

SET spark.sql.session.timeZone=America/Los_Angeles;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Los_Angeles|

SELECT t + INTERVAL 1 DAY, t + INTERVAL 24 HOURS, t - INTERVAL 1 HOUR, t + INTERVAL 1 MONTH, t - make_interval(0, 1, 0, 1, 24) c, t - TIMESTAMP'2021-03-13 00:00:00' a, t - DATE'2021-03-13' b, t - TIMESTAMP_NTZ'2021-03-13 00:00:00' n, CAST(t AS TIMESTAMP_NTZ) + INTERVAL 1 DAY z FROM times;
--> struct<t + INTERVAL '1' DAY:timestamp,t + INTERVAL '24' HOUR:timestamp,t - INTERVAL '01' HOUR:timestamp,t + INTERVAL '1' MONTH:timestamp,c:timestamp,a:interval day to second,b:interval day to second,n:interval day to second,z:timestamp_ntz>
--> |0001-01-01 16:07:02       |0001-01-01 16:07:02       |0000-12-31 15:07:02       |0001-01-31 16:07:02       |0000-11-28 16:07:02       |INTERVAL '-737861 07:52:58' DAY TO SECOND       |INTERVAL '-737861 07:52:58' DAY TO SECOND       |INTERVAL '-737861 07:52:58' DAY TO SECOND       |0001-01-01 16:07:02       |
--> |1883-11-19 12:07:01       |1883-11-19 12:07:01       |1883-11-18 11:07:01       |1883-12-18 12:07:01       |1883-10-16 12:07:01       |INTERVAL '-50153 11:52:59' DAY TO SECOND        |INTERVAL '-50153 11:52:59' DAY TO SECOND        |INTERVAL '-50153 11:52:59' DAY TO SECOND        |1883-11-19 12:07:01       |
--> |1970-01-01 15:59:59.999999|1970-01-01 15:59:59.999999|1969-12-31 14:59:59.999999|1970-01-31 15:59:59.999999|1969-11-28 15:59:59.999999|INTERVAL '-18699 08:00:00.000001' DAY TO SECOND |INTERVAL '-18699 08:00:00.000001' DAY TO SECOND |INTERVAL '-18699 08:00:00.000001' DAY TO SECOND |1970-01-01 15:59:59.999999|
--> |2021-03-14 03:30:00       |2021-03-14 03:30:00       |2021-03-13 01:30:00       |2021-04-13 02:30:00       |2021-02-11 02:30:00       |INTERVAL '0 02:30:00' DAY TO SECOND             |INTERVAL '0 02:30:00' DAY TO SECOND             |INTERVAL '0 02:30:00' DAY TO SECOND             |2021-03-14 02:30:00       |
--> |2021-03-15 03:00:00       |2021-03-15 03:00:00       |2021-03-14 01:00:00       |2021-04-14 03:00:00       |2021-02-12 03:00:00       |INTERVAL '1 03:00:00' DAY TO SECOND             |INTERVAL '1 03:00:00' DAY TO SECOND             |INTERVAL '1 03:00:00' DAY TO SECOND             |2021-03-15 03:00:00       |
--> |2021-11-07 01:30:00       |2021-11-07 01:30:00       |2021-11-06 00:30:00       |2021-12-06 01:30:00       |2021-10-04 01:30:00       |INTERVAL '238 01:30:00' DAY TO SECOND           |INTERVAL '238 01:30:00' DAY TO SECOND           |INTERVAL '238 01:30:00' DAY TO SECOND           |2021-11-07 01:30:00       |
--> |2021-11-08 01:30:00       |2021-11-08 01:30:00       |2021-11-07 00:30:00       |2021-12-07 01:30:00       |2021-10-05 01:30:00       |INTERVAL '239 01:30:00' DAY TO SECOND           |INTERVAL '239 01:30:00' DAY TO SECOND           |INTERVAL '239 01:30:00' DAY TO SECOND           |2021-11-08 01:30:00       |
--> |2021-11-08 01:30:00.5     |2021-11-08 01:30:00.5     |2021-11-07 01:30:00.5     |2021-12-07 01:30:00.5     |2021-10-05 01:30:00.5     |INTERVAL '239 01:30:00.5' DAY TO SECOND         |INTERVAL '239 01:30:00.5' DAY TO SECOND         |INTERVAL '239 01:30:00.5' DAY TO SECOND         |2021-11-08 01:30:00.5     |
--> |2024-02-01 15:00:00       |2024-02-01 15:00:00       |2024-01-31 14:00:00       |2024-02-29 15:00:00       |2023-12-29 15:00:00       |INTERVAL '1054 15:00:00' DAY TO SECOND          |INTERVAL '1054 15:00:00' DAY TO SECOND          |INTERVAL '1054 15:00:00' DAY TO SECOND          |2024-02-01 15:00:00       |
--> |9999-08-01 16:59:59.123456|9999-08-01 16:59:59.123456|9999-07-31 15:59:59.123456|9999-08-31 16:59:59.123456|9999-06-28 16:59:59.123456|INTERVAL '2914044 16:59:59.123456' DAY TO SECOND|INTERVAL '2914044 16:59:59.123456' DAY TO SECOND|INTERVAL '2914044 16:59:59.123456' DAY TO SECOND|9999-08-01 16:59:59.123456|
--> |NULL                      |NULL                      |NULL                      |NULL                      |NULL                      |NULL                                            |NULL                                            |NULL                                            |NULL                      |

SET spark.sql.ansi.enabled=false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT DATE'2020-01-01' - make_interval(0, 0, 0, 0, 1) a, CAST(make_interval(1) / 0 AS STRING) b, CAST(make_interval(178956970) * 2 AS STRING) c, 'x' + INTERVAL 1 DAY d, INTERVAL 1 DAY div INTERVAL 0 DAY e;
--> struct<a:date,b:string,c:string,d:string,e:bigint>
--> |2019-12-31|NULL|178956970 years 7 months|NULL|NULL|

SELECT INTERVAL 1 DAY / 0 AS r;
--> error INTERVAL_DIVIDED_BY_ZERO

SELECT DATE'2020-01-01' - '2020-01-01' AS r;
--> error DATATYPE_MISMATCH
