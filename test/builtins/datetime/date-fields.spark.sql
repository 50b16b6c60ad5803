CREATE TEMP VIEW dates AS SELECT CAST(s AS DATE) d FROM VALUES ('0001-01-01'), ('1582-10-10'), ('1900-02-28'), ('1969-12-31'), ('2000-02-29'), ('2020-12-31'), ('2021-01-03'), ('2024-12-30'), ('9999-12-31'), ('-0044-03-15'), ('+12345-06-30') AS v(s) UNION ALL SELECT NULL;
--> ok

CREATE TEMP VIEW times AS SELECT CAST(s AS TIMESTAMP) t FROM VALUES ('0001-01-01 00:00:00Z'), ('1883-11-18 19:59:59Z'), ('1969-12-31 23:59:59.999999Z'), ('2021-03-13 10:30:00Z'), ('2021-03-14 10:00:00Z'), ('2021-11-06 08:30:00Z'), ('2021-11-07 08:30:00Z'), ('2021-11-07 09:30:00.5Z'), ('2024-01-31 23:00:00Z'), ('9999-07-31 23:59:59.123456Z') AS v(s) UNION ALL SELECT NULL;
--> ok

SELECT d, year(d), quarter(d), month(d), day(d), dayofweek(d), weekday(d), dayofyear(d), weekofyear(d), dayname(d), monthname(d), extract(yearofweek FROM d) yw, date_part('DOW_ISO', d) FROM dates;
--> struct<d:date,year(d):int,quarter(d):int,month(d):int,day(d):int,dayofweek(d):int,weekday(d):int,dayofyear(d):int,weekofyear(d):int,dayname(d):string,monthname(d):string,yw:int,date_part(DOW_ISO, d):int>
--> |0001-01-01  |1    |1   |1   |1   |2   |0   |1   |1   |Mon |Jan |1    |1   |
--> |1582-10-10  |1582 |4   |10  |10  |1   |6   |283 |40  |Sun |Oct |1582 |7   |
--> |1900-02-28  |1900 |1   |2   |28  |4   |2   |59  |9   |Wed |Feb |1900 |3   |
--> |1969-12-31  |1969 |4   |12  |31  |4   |2   |365 |1   |Wed |Dec |1970 |3   |
--> |2000-02-29  |2000 |1   |2   |29  |3   |1   |60  |9   |Tue |Feb |2000 |2   |
--> |2020-12-31  |2020 |4   |12  |31  |5   |3   |366 |53  |Thu |Dec |2020 |4   |
--> |2021-01-03  |2021 |1   |1   |3   |1   |6   |3   |53  |Sun |Jan |2020 |7   |
--> |2024-12-30  |2024 |4   |12  |30  |2   |0   |365 |1   |Mon |Dec |2025 |1   |
--> |9999-12-31  |9999 |4   |12  |31  |6   |4   |365 |52  |Fri |Dec |9999 |5   |
--> |-0044-03-15 |-44  |1   |3   |15  |5   |3   |75  |11  |Thu |Mar |-44  |4   |
--> |+12345-06-30|12345|2   |6   |30  |7   |5   |181 |26  |Sat |Jun |12345|6   |
--> |NULL        |NULL |NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL |NULL|

SET spark.sql.session.timeZone=America/Los_Angeles;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Los_Angeles|

SELECT t, hour(t), minute(t), second(t), extract(s FROM t), datepart('hr', t), extract(day FROM t), hour(CAST(t AS TIMESTAMP_NTZ)) z FROM times;
--> struct<t:timestamp,hour(t):int,minute(t):int,second(t):int,extract(s FROM t):decimal(8,6),datepart(hr FROM t):int,extract(day FROM t):int,z:int>
--> |0000-12-31 16:07:02       |16  |7   |2   |2.000000 |16  |31  |16  |
--> |1883-11-18 12:07:01       |12  |7   |1   |1.000000 |12  |18  |12  |
--> |1969-12-31 15:59:59.999999|15  |59  |59  |59.999999|15  |31  |15  |
--> |2021-03-13 02:30:00       |2   |30  |0   |0.000000 |2   |13  |2   |
--> |2021-03-14 03:00:00       |3   |0   |0   |0.000000 |3   |14  |3   |
--> |2021-11-06 01:30:00       |1   |30  |0   |0.000000 |1   |6   |1   |
--> |2021-11-07 01:30:00       |1   |30  |0   |0.000000 |1   |7   |1   |
--> |2021-11-07 01:30:00.5     |1   |30  |0   |0.500000 |1   |7   |1   |
--> |2024-01-31 15:00:00       |15  |0   |0   |0.000000 |15  |31  |15  |
--> |9999-07-31 16:59:59.123456|16  |59  |59  |59.123456|16  |31  |16  |
--> |NULL                      |NULL|NULL|NULL|NULL     |NULL|NULL|NULL|

SELECT extract(day FROM i) d, extract(hour FROM i) h, extract(minute FROM i) m, extract(second FROM i) s, extract(year FROM y) y, extract(month FROM y) o FROM VALUES (INTERVAL '3 04:05:06.7' DAY TO SECOND, INTERVAL '2-11' YEAR TO MONTH), (INTERVAL '-100000000 04:05:06.7' DAY TO SECOND, INTERVAL '-0-1' YEAR TO MONTH), (NULL, NULL) AS v(i, y);
--> struct<d:int,h:tinyint,m:tinyint,s:decimal(8,6),y:int,o:tinyint>
--> |3         |4   |5   |6.700000 |2   |11  |
--> |-100000000|-4  |-5  |-6.700000|0   |-1  |
--> |NULL      |NULL|NULL|NULL     |NULL|NULL|

SELECT extract(year FROM c) y, extract(month FROM c) o, extract(day FROM c) d, extract(hour FROM c) h, extract(second FROM c) s, extract(hour FROM INTERVAL 100 HOURS) a, date_part(NULL, c) n FROM (SELECT make_interval(1, 14, 1, 2, 50, 6, 7.5) c);
--> struct<y:int,o:tinyint,d:int,h:tinyint,s:decimal(8,6),a:tinyint,n:double>
--> |2  |2  |11 |2  |7.500000|4  |NULL|

SELECT extract(epoch FROM DATE'2020-01-01') AS r;
--> error INVALID_EXTRACT_FIELD

SELECT extract(month FROM INTERVAL 1 YEAR) AS r;
--> error INVALID_EXTRACT_FIELD

SELECT year(2020) AS r;
--> error DATATYPE_MISMATCH

SELECT year('soon') AS r;
--> error CAST_INVALID_INPUT

SELECT date_part(s, current_date) FROM VALUES ('year') AS v(s);
--> error NON_FOLDABLE_ARGUMENT

SET spark.sql.ansi.enabled=false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT year('soon'), hour(''), month('2020-05');
--> struct<year(soon):int,hour():int,month(2020-05):int>
--> |NULL|NULL|5  |
