SET spark.sql.session.timeZone = Europe/Paris;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|Europe/Paris|

SELECT timestamp(date'2021-03-28'), date(timestamp'2021-03-27 23:30:00Z'), timestamp(timestamp_ntz'2021-03-28 02:30:00'), cast(timestamp'2021-07-01 00:00:00Z' AS timestamp_ntz), cast(date'2021-03-28' AS timestamp_ntz);
--> struct<DATE '2021-03-28':timestamp,TIMESTAMP '2021-03-28 00:30:00':date,TIMESTAMP_NTZ '2021-03-28 02:30:00':timestamp,CAST(TIMESTAMP '2021-07-01 02:00:00' AS TIMESTAMP_NTZ):timestamp_ntz,CAST(DATE '2021-03-28' AS TIMESTAMP_NTZ):timestamp_ntz>
--> |2021-03-28 00:00:00|2021-03-28|2021-03-28 03:30:00|2021-07-01 02:00:00|2021-03-28 00:00:00|

SELECT timestamp(1), timestamp(-1.5D), timestamp(1.2345678), bigint(timestamp(-0.5)), double(timestamp(-0.5)), cast(timestamp(1.25) AS decimal(3,1)), try_cast(timestamp(200) AS tinyint), try_cast(1e300D AS timestamp);
--> struct<1:timestamp,-1.5:timestamp,1.2345678:timestamp,-0.5:bigint,-0.5:double,CAST(1.25 AS DECIMAL(3,1)):decimal(3,1),TRY_CAST(200 AS TINYINT):tinyint,TRY_CAST(1.0E300 AS TIMESTAMP):timestamp>
--> |1970-01-01 01:00:01|1970-01-01 00:59:58.5|1970-01-01 01:00:01.234567|-1 |-0.5|1.3|NULL|NULL|

SELECT int(interval '1 02:03:04.5' day to second), cast(interval 1.25 second AS decimal(3,1)), decimal(interval 14 months), cast(1.55 AS interval day), cast(2 AS interval year), cast(interval -90 minutes AS interval hour), cast(interval 1 day AS interval second);
--> struct<INTERVAL '1 02:03:04.5' DAY TO SECOND:int,CAST(INTERVAL '01.25' SECOND AS DECIMAL(3,1)):decimal(3,1),INTERVAL '14' MONTH:decimal(10,0),CAST(1.55 AS INTERVAL DAY):interval day,CAST(2 AS INTERVAL YEAR):interval year,CAST(INTERVAL '-90' MINUTE AS INTERVAL HOUR):interval hour,CAST(INTERVAL '1' DAY AS INTERVAL SECOND):interval second>
--> |93784|1.3|14 |INTERVAL '1' DAY|INTERVAL '2' YEAR|INTERVAL '-01' HOUR|INTERVAL '86400' SECOND|

SELECT timestamp(double('nan'));
--> error CAST_INVALID_INPUT

SELECT int(date'2021-01-01');
--> error DATATYPE_MISMATCH

SELECT cast(2147483647 AS interval year);
--> error CAST_OVERFLOW

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT int(date'2021-01-01'), boolean(timestamp(0)), timestamp(true), timestamp(double('nan')), tinyint(timestamp(200));
--> struct<DATE '2021-01-01':int,0:boolean,true:timestamp,nan:timestamp,200:tinyint>
--> |NULL|false|1970-01-01 01:00:00.000001|NULL|NULL|

SELECT tinyint(interval 200 days);
--> error CAST_OVERFLOW

-- Seconds since 1970 are counted down to the second that has begun.
SELECT CAST(timestamp_micros(m) AS BIGINT) s FROM VALUES (-1000001L), (-1L), (0L), (1700000000999999L), (NULL) t(m);
--> struct<s:bigint>
--> |-2        |
--> |-1        |
--> |0         |
--> |1700000000|
--> |NULL      |
