SELECT try_make_timestamp(2020, 1, 1, 1, 1, 1, 'CET'), make_date('2020', 1.9, 1L), make_timestamp(1, 1, 1, 1, 1, 59.9999999), to_timestamp_ntz(DATE'2020-01-01'), unix_timestamp(NULL);
--> struct<try_make_timestamp(2020, 1, 1, 1, 1, 1):timestamp,make_date(2020, 1.9, 1):date,make_timestamp(1, 1, 1, 1, 1, 59.9999999):timestamp,to_timestamp_ntz(DATE '2020-01-01'):timestamp_ntz,unix_timestamp(NULL, yyyy-MM-dd HH:mm:ss):bigint>
--> |2020-01-01 00:01:01|2020-01-01|0001-01-01 01:02:00|2020-01-01 00:00:00|NULL|

CREATE TEMP VIEW times AS SELECT CAST(s AS TIMESTAMP) t FROM VALUES ('0001-01-01 00:00:00Z'), ('1883-11-18 19:59:59Z'), ('1969-12-31 23:59:59.999999Z'), ('2021-03-13 10:30:00Z'), ('2021-03-14 10:00:00Z'), ('2021-11-06 08:30:00Z'), ('2021-11-07 08:30:00Z'), ('2021-11-07 09:30:00.5Z'), ('2024-01-31 23:00:00Z'), ('9999-07-31 23:59:59.123456Z') AS v(s) UNION ALL SELECT NULL;
--> ok

SELECT try_make_timestamp(y, o, d, h, m, s) a, try_make_timestamp_ntz(y, o, d, h, m, s) b, try_make_timestamp_ltz(y, o, d, h, m, s, z) c FROM VALUES (2020, 2, 29, 23, 59, 60, 'CET'), (1, 1, 1, 0, 0, 0.000001, '+01:00'), (2021, 2, 29, 0, 0, 0, 'UTC'), (2020, 1, 1, 24, 0, 0, 'UTC'), (2020, 1, 1, 0, 0, 60.5, 'UTC'), (2020, 1, 1, 0, 0, -1, 'UTC'), (NULL, 1, 1, 0, 0, 0, 'UTC') AS v(y, o, d, h, m, s, z);
--> struct<a:timestamp,b:timestamp_ntz,c:timestamp>
--> |2020-03-01 00:00:00       |2020-03-01 00:00:00       |2020-02-29 23:00:00       |
--> |0001-01-01 00:00:00.000001|0001-01-01 00:00:00.000001|0000-12-31 23:00:00.000001|
--> |NULL                      |NULL                      |NULL                      |
--> |NULL                      |NULL                      |NULL                      |
--> |NULL                      |NULL                      |NULL                      |
--> |NULL                      |NULL                      |NULL                      |
--> |NULL                      |NULL                      |NULL                      |

SELECT try_make_timestamp(2020, 1, 1, 0, 0, 1, 'nowhere');
--> error INVALID_TIMEZONE

SELECT make_date(-44, 3, 15), make_timestamp(DATE'2020-01-01'), make_dt_interval(1, -2, 3, 4.5), make_dt_interval(), make_ym_interval(1, -14), CAST(make_interval(1, 2, 3, 4, 5, 6, 7.008) AS STRING), CAST(try_make_interval(2147483647) AS STRING);
--> struct<make_date(-44, 3, 15):date,make_timestamp(DATE '2020-01-01'):timestamp,make_dt_interval(1, -2, 3, 4.5):interval day to second,make_dt_interval(0, 0, 0, 0.000000):interval day to second,make_ym_interval(1, -14):interval year to month,CAST(make_interval(1, 2, 3, 4, 5, 6, 7.008) AS STRING):string,CAST(try_make_interval(2147483647, 0, 0, 0, 0, 0, 0.000000) AS STRING):string>
--> |-0044-03-15|2020-01-01 00:00:00|INTERVAL '0 22:03:04.5' DAY TO SECOND|INTERVAL '0 00:00:00' DAY TO SECOND|INTERVAL '-0-2' YEAR TO MONTH|1 years 2 months 25 days 5 hours 6 minutes 7.008 seconds|NULL|

SELECT t, unix_seconds(t), unix_millis(t), unix_micros(t), unix_timestamp(t), unix_date(to_date(t)), timestamp_millis(unix_millis(t)) m, from_unixtime(unix_seconds(t)) f, to_date(t, 'y'), to_timestamp_ntz(t) FROM times;
--> struct<t:timestamp,unix_seconds(t):bigint,unix_millis(t):bigint,unix_micros(t):bigint,unix_timestamp(t, yyyy-MM-dd HH:mm:ss):bigint,unix_date(to_date(t)):int,m:timestamp,f:string,to_date(t, y):date,to_timestamp_ntz(t):timestamp_ntz>
--> |0001-01-01 00:00:00       |-62135596800|-62135596800000|-62135596800000000|-62135596800|-719162|0001-01-01 00:00:00    |0001-01-01 00:00:00|0001-01-01|0001-01-01 00:00:00       |
--> |1883-11-18 19:59:59       |-2717640001 |-2717640001000 |-2717640001000000 |-2717640001 |-31455 |1883-11-18 19:59:59    |1883-11-18 19:59:59|1883-11-18|1883-11-18 19:59:59       |
--> |1969-12-31 23:59:59.999999|-1          |-1             |-1                |0           |-1     |1969-12-31 23:59:59.999|1969-12-31 23:59:59|1969-12-31|1969-12-31 23:59:59.999999|
--> |2021-03-13 10:30:00       |1615631400  |1615631400000  |1615631400000000  |1615631400  |18699  |2021-03-13 10:30:00    |2021-03-13 10:30:00|2021-03-13|2021-03-13 10:30:00       |
--> |2021-03-14 10:00:00       |1615716000  |1615716000000  |1615716000000000  |1615716000  |18700  |2021-03-14 10:00:00    |2021-03-14 10:00:00|2021-03-14|2021-03-14 10:00:00       |
--> |2021-11-06 08:30:00       |1636187400  |1636187400000  |1636187400000000  |1636187400  |18937  |2021-11-06 08:30:00    |2021-11-06 08:30:00|2021-11-06|2021-11-06 08:30:00       |
--> |2021-11-07 08:30:00       |1636273800  |1636273800000  |1636273800000000  |1636273800  |18938  |2021-11-07 08:30:00    |2021-11-07 08:30:00|2021-11-07|2021-11-07 08:30:00       |
--> |2021-11-07 09:30:00.5     |1636277400  |1636277400500  |1636277400500000  |1636277400  |18938  |2021-11-07 09:30:00.5  |2021-11-07 09:30:00|2021-11-07|2021-11-07 09:30:00.5     |
--> |2024-01-31 23:00:00       |1706742000  |1706742000000  |1706742000000000  |1706742000  |19753  |2024-01-31 23:00:00    |2024-01-31 23:00:00|2024-01-31|2024-01-31 23:00:00       |
--> |9999-07-31 23:59:59.123456|253389081599|253389081599123|253389081599123456|253389081599|2932743|9999-07-31 23:59:59.123|9999-07-31 23:59:59|9999-07-31|9999-07-31 23:59:59.123456|
--> |NULL                      |NULL        |NULL           |NULL              |NULL        |NULL   |NULL                   |NULL               |NULL      |NULL                      |

SELECT timestamp_seconds(-1.5), timestamp_seconds(1.2345678D), timestamp_seconds(float('NaN')), timestamp_seconds(NULL), timestamp_micros(-1), date_from_unix_date(-1), to_timestamp(1.5), to_date(20200102, 'yyyyMMdd'), unix_timestamp('1969-12-31 23:59:59.5', 'yyyy-MM-dd HH:mm:ss.S') u, to_unix_timestamp('2020', NULL), try_to_date('x'), try_to_timestamp('');
--> struct<timestamp_seconds(-1.5):timestamp,timestamp_seconds(1.2345678):timestamp,timestamp_seconds(NaN):timestamp,timestamp_seconds(NULL):timestamp,timestamp_micros(-1):timestamp,date_from_unix_date(-1):date,to_timestamp(1.5):timestamp,to_date(20200102, yyyyMMdd):date,u:bigint,to_unix_timestamp(2020, NULL):bigint,try_to_date(x):date,try_to_timestamp():timestamp>
--> |1969-12-31 23:59:58.5|1970-01-01 00:00:01.234567|NULL|NULL|1969-12-31 23:59:59.999999|1969-12-31|1970-01-01 00:00:01.5|2020-01-02|0  |NULL|NULL|NULL|

SELECT make_date(2021, 2, 29) AS r;
--> error DATETIME_FIELD_OUT_OF_BOUNDS

SELECT make_timestamp(2020, 1, 1, 0, 0, 60.5) AS r;
--> error INVALID_FRACTION_OF_SECOND

SELECT make_timestamp(2020, 1, 1, 0, 0, 61) AS r;
--> error DATETIME_FIELD_OUT_OF_BOUNDS

SELECT make_timestamp(2020, 1, 1, 0, 0, 0, 'nowhere') AS r;
--> error INVALID_TIMEZONE

SELECT make_timestamp(2020, 1, 1, 0) AS r;
--> error WRONG_NUM_ARGS

SELECT CAST(make_interval(2147483647) AS STRING) AS r;
--> error ARITHMETIC_OVERFLOW

SELECT make_ym_interval(2147483647) AS r;
--> error INTERVAL_ARITHMETIC_OVERFLOW

SELECT make_dt_interval(2147483647) AS r;
--> error INTERVAL_ARITHMETIC_OVERFLOW

SELECT timestamp_seconds(0.1234567) AS r;
--> error *

SELECT timestamp_seconds(9223372036854775807) AS r;
--> error DATETIME_OVERFLOW

SELECT timestamp_seconds('1') AS r;
--> error DATATYPE_MISMATCH

SELECT unix_seconds(DATE'2020-01-01') AS r;
--> error DATATYPE_MISMATCH

SELECT to_date('x') AS r;
--> error CAST_INVALID_INPUT

SELECT to_date('x', 'y') AS r;
--> error CANNOT_PARSE_TIMESTAMP

SELECT unix_timestamp('2020-01-01') AS r;
--> error CANNOT_PARSE_TIMESTAMP

SET spark.sql.session.timeZone=America/Los_Angeles;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Los_Angeles|

SELECT to_date('2020-01-01 23:00 -1000', 'yyyy-MM-dd HH:mm Z') a, to_timestamp_ntz('2021-03-14 02:30', 'yyyy-MM-dd HH:mm') b, to_timestamp('2021-03-14 02:30', 'yyyy-MM-dd HH:mm') c, from_unixtime(0) d, unix_timestamp(TIMESTAMP_NTZ'1970-01-01 00:00:00') e, unix_seconds(TIMESTAMP_NTZ'1970-01-01 00:00:00') f, to_timestamp(TIMESTAMP_NTZ'1970-01-01 00:00:00', 'y') g, date_format(TIMESTAMP_NTZ'2021-03-14 02:30:00', 'HH:mm') h, timestampdiff(HOUR, TIMESTAMP_NTZ'2021-03-14 00:00:00', TIMESTAMP_NTZ'2021-03-14 02:30:00') i;
--> struct<a:date,b:timestamp_ntz,c:timestamp,d:string,e:bigint,f:bigint,g:timestamp,h:string,i:bigint>
--> |2020-01-02|2021-03-14 02:30:00|2021-03-14 03:30:00|1969-12-31 16:00:00|0  |0  |1969-12-31 16:00:00|03:30|3  |

SET spark.sql.ansi.enabled=false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT make_date(2021, 2, 29), make_timestamp(2020, 13, 1, 0, 0, 0), to_date('x'), to_timestamp('x', 'y'), unix_timestamp('x'), CAST(make_interval(2147483647) AS STRING);
--> struct<make_date(2021, 2, 29):date,make_timestamp(2020, 13, 1, 0, 0, 0):timestamp,to_date(x):date,to_timestamp(x, y):timestamp,unix_timestamp(x, yyyy-MM-dd HH:mm:ss):bigint,CAST(make_interval(2147483647, 0, 0, 0, 0, 0, 0.000000) AS STRING):string>
--> |NULL|NULL|NULL|NULL|NULL|NULL|
