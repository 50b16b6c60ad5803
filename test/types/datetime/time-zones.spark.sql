CREATE TEMP VIEW times AS SELECT CAST(s AS TIMESTAMP) t FROM VALUES ('0001-01-01 00:00:00Z'), ('1883-11-18 19:59:59Z'), ('1969-12-31 23:59:59.999999Z'), ('2021-03-13 10:30:00Z'), ('2021-03-14 10:00:00Z'), ('2021-11-06 08:30:00Z'), ('2021-11-07 08:30:00Z'), ('2021-11-07 09:30:00.5Z'), ('2024-01-31 23:00:00Z'), ('9999-07-31 23:59:59.123456Z') AS v(s) UNION ALL SELECT NULL;
--> ok

SELECT t, from_utc_timestamp(t, 'Europe/London') z0, from_utc_timestamp(t, 'Africa/Monrovia') z1, from_utc_timestamp(t, 'Australia/Lord_Howe') z2, from_utc_timestamp(t, 'Asia/Kathmandu') z3, from_utc_timestamp(t, '-3') z4, from_utc_timestamp(t, 'JST') z5 FROM times;
--> struct<t:timestamp,z0:timestamp,z1:timestamp,z2:timestamp,z3:timestamp,z4:timestamp,z5:timestamp>
--> |0001-01-01 00:00:00       |0000-12-31 23:58:45       |0000-12-31 23:16:52       |0001-01-01 10:36:20       |0001-01-01 05:41:16       |0000-12-31 21:00:00       |0001-01-01 09:18:59       |
--> |1883-11-18 19:59:59       |1883-11-18 19:59:59       |1883-11-18 19:16:51       |1883-11-19 06:36:19       |1883-11-19 01:41:15       |1883-11-18 16:59:59       |1883-11-19 05:18:58       |
--> |1969-12-31 23:59:59.999999|1970-01-01 00:59:59.999999|1969-12-31 23:15:29.999999|1970-01-01 09:59:59.999999|1970-01-01 05:29:59.999999|1969-12-31 20:59:59.999999|1970-01-01 08:59:59.999999|
--> |2021-03-13 10:30:00       |2021-03-13 10:30:00       |2021-03-13 10:30:00       |2021-03-13 21:30:00       |2021-03-13 16:15:00       |2021-03-13 07:30:00       |2021-03-13 19:30:00       |
--> |2021-03-14 10:00:00       |2021-03-14 10:00:00       |2021-03-14 10:00:00       |2021-03-14 21:00:00       |2021-03-14 15:45:00       |2021-03-14 07:00:00       |2021-03-14 19:00:00       |
--> |2021-11-06 08:30:00       |2021-11-06 08:30:00       |2021-11-06 08:30:00       |2021-11-06 19:30:00       |2021-11-06 14:15:00       |2021-11-06 05:30:00       |2021-11-06 17:30:00       |
--> |2021-11-07 08:30:00       |2021-11-07 08:30:00       |2021-11-07 08:30:00       |2021-11-07 19:30:00       |2021-11-07 14:15:00       |2021-11-07 05:30:00       |2021-11-07 17:30:00       |
--> |2021-11-07 09:30:00.5     |2021-11-07 09:30:00.5     |2021-11-07 09:30:00.5     |2021-11-07 20:30:00.5     |2021-11-07 15:15:00.5     |2021-11-07 06:30:00.5     |2021-11-07 18:30:00.5     |
--> |2024-01-31 23:00:00       |2024-01-31 23:00:00       |2024-01-31 23:00:00       |2024-02-01 10:00:00       |2024-02-01 04:45:00       |2024-01-31 20:00:00       |2024-02-01 08:00:00       |
--> |9999-07-31 23:59:59.123456|9999-08-01 00:59:59.123456|9999-07-31 23:59:59.123456|9999-08-01 10:29:59.123456|9999-08-01 05:44:59.123456|9999-07-31 20:59:59.123456|9999-08-01 08:59:59.123456|
--> |NULL                      |NULL                      |NULL                      |NULL                      |NULL                      |NULL                      |NULL                      |

SELECT s, z, to_utc_timestamp(s, z) r FROM VALUES ('2021-03-14 02:30:00', 'America/New_York'), ('2021-11-07 01:30:00', 'America/New_York'), ('2011-12-30 12:00:00', 'Pacific/Apia'), ('2018-11-04 00:00:00', 'America/Sao_Paulo'), ('1500-06-01 00:00:00', 'Europe/Paris'), ('2821-03-28 02:30:00', 'Europe/Berlin'), ('2021-01-01', 'Etc/GMT+5'), ('2021-01-01', NULL) AS v(s, z);
--> struct<s:string,z:string,r:timestamp>
--> |2021-03-14 02:30:00|America/New_York |2021-03-14 07:30:00|
--> |2021-11-07 01:30:00|America/New_York |2021-11-07 05:30:00|
--> |2011-12-30 12:00:00|Pacific/Apia     |2011-12-30 22:00:00|
--> |2018-11-04 00:00:00|America/Sao_Paulo|2018-11-04 03:00:00|
--> |1500-06-01 00:00:00|Europe/Paris     |1500-05-31 23:50:39|
--> |2821-03-28 02:30:00|Europe/Berlin    |2821-03-28 01:30:00|
--> |2021-01-01         |Etc/GMT+5        |2021-01-01 05:00:00|
--> |2021-01-01         |NULL             |NULL               |

SELECT convert_timezone('Europe/Paris', 'Asia/Kolkata', TIMESTAMP_NTZ'2021-10-31 02:30:00'), convert_timezone('+02:00', '2021-01-01 00:00:00');
--> struct<convert_timezone(Europe/Paris, Asia/Kolkata, TIMESTAMP_NTZ '2021-10-31 02:30:00'):timestamp_ntz,convert_timezone(current_timezone(), +02:00, 2021-01-01 00:00:00):timestamp_ntz>
--> |2021-10-31 06:00:00|2021-01-01 02:00:00|

SELECT from_utc_timestamp('2020-01-01', 'utc') AS r;
--> error INVALID_TIMEZONE

SELECT to_utc_timestamp('2020-01-01', '') AS r;
--> error INVALID_TIMEZONE

SET spark.sql.session.timeZone=America/Los_Angeles;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Los_Angeles|

SELECT t, CAST(t AS DATE) d, CAST(t AS TIMESTAMP_NTZ) z, hour(t), unix_timestamp(t) u, current_timezone() FROM times;
--> struct<t:timestamp,d:date,z:timestamp_ntz,hour(t):int,u:bigint,current_timezone():string>
--> |0000-12-31 16:07:02       |0000-12-31|0000-12-31 16:07:02       |16  |-62135596800|America/Los_Angeles|
--> |1883-11-18 12:07:01       |1883-11-18|1883-11-18 12:07:01       |12  |-2717640001 |America/Los_Angeles|
--> |1969-12-31 15:59:59.999999|1969-12-31|1969-12-31 15:59:59.999999|15  |0           |America/Los_Angeles|
--> |2021-03-13 02:30:00       |2021-03-13|2021-03-13 02:30:00       |2   |1615631400  |America/Los_Angeles|
--> |2021-03-14 03:00:00       |2021-03-14|2021-03-14 03:00:00       |3   |1615716000  |America/Los_Angeles|
--> |2021-11-06 01:30:00       |2021-11-06|2021-11-06 01:30:00       |1   |1636187400  |America/Los_Angeles|
--> |2021-11-07 01:30:00       |2021-11-07|2021-11-07 01:30:00       |1   |1636273800  |America/Los_Angeles|
--> |2021-11-07 01:30:00.5     |2021-11-07|2021-11-07 01:30:00.5     |1   |1636277400  |America/Los_Angeles|
--> |2024-01-31 15:00:00       |2024-01-31|2024-01-31 15:00:00       |15  |1706742000  |America/Los_Angeles|
--> |9999-07-31 16:59:59.123456|9999-07-31|9999-07-31 16:59:59.123456|16  |253389081599|America/Los_Angeles|
--> |NULL                      |NULL      |NULL                      |NULL|NULL        |America/Los_Angeles|

SET spark.sql.session.timeZone=America/Sao_Paulo;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Sao_Paulo|

SELECT CAST(DATE'2018-11-04' AS TIMESTAMP) a, date_trunc('day', '2018-11-04 12:00:00') b, make_timestamp(2018, 11, 4, 0, 30, 0) c, unix_timestamp(DATE'2018-11-04') d;
--> struct<a:timestamp,b:timestamp,c:timestamp,d:bigint>
--> |2018-11-04 01:00:00|2018-11-04 01:00:00|2018-11-04 01:30:00|1541300400|
