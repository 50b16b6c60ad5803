-- In São Paulo the clocks skipped midnight on 4 November 2018, and showed 23:00 twice on 16 February 2019.
set time zone 'America/Sao_Paulo';
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Sao_Paulo|

create temporary view times as select timestamp_seconds(s) t from values (1541215800), (1541300400), (1550367000), (1550370600) v(s);
--> ok

select t, unix_seconds(date_trunc('day', t)) day, unix_seconds(date_trunc('hour', t)) hour, date_format(t, 'HH:mm XXX') text from times;
--> struct<t:timestamp,day:bigint,hour:bigint,text:string>
--> |2018-11-03 00:30:00|1541214000|1541214000|00:30 -03:00|
--> |2018-11-04 01:00:00|1541300400|1541300400|01:00 -02:00|
--> |2019-02-16 23:30:00|1550282400|1550365200|23:30 -02:00|
--> |2019-02-16 23:30:00|1550282400|1550368800|23:30 -03:00|

select t, t + interval 1 day a, timestampadd(hour, 24, t) b, timestampadd(day, 1, t) c, t + interval 1 month d from times;
--> struct<t:timestamp,a:timestamp,b:timestamp,c:timestamp,d:timestamp>
--> |2018-11-03 00:30:00|2018-11-04 01:30:00|2018-11-04 01:30:00|2018-11-04 01:30:00|2018-12-03 00:30:00|
--> |2018-11-04 01:00:00|2018-11-05 01:00:00|2018-11-05 01:00:00|2018-11-05 01:00:00|2018-12-04 01:00:00|
--> |2019-02-16 23:30:00|2019-02-17 23:30:00|2019-02-17 22:30:00|2019-02-17 23:30:00|2019-03-16 23:30:00|
--> |2019-02-16 23:30:00|2019-02-17 23:30:00|2019-02-17 23:30:00|2019-02-17 23:30:00|2019-03-16 23:30:00|

select t, t - timestamp'2018-11-03' a, timestampdiff(hour, timestamp'2018-11-03', t) b, months_between(t, date'2018-10-31') c from times;
--> struct<t:timestamp,a:interval day to second,b:bigint,c:double>
--> |2018-11-03 00:30:00|INTERVAL '0 00:30:00' DAY TO SECOND  |0   |0.09744624|
--> |2018-11-04 01:00:00|INTERVAL '1 01:00:00' DAY TO SECOND  |25  |0.12903226|
--> |2019-02-16 23:30:00|INTERVAL '105 23:30:00' DAY TO SECOND|2543|3.54771505|
--> |2019-02-16 23:30:00|INTERVAL '105 23:30:00' DAY TO SECOND|2543|3.54905914|

select time_bucket(interval 1 day, t) from times;
--> struct<time_bucket(INTERVAL '1' DAY, t, TIMESTAMP '1970-01-01 00:00:00'):timestamp>
--> |2018-11-03 00:00:00|
--> |2018-11-04 01:00:00|
--> |2019-02-16 00:00:00|
--> |2019-02-16 00:00:00|

select timestamp(date'2018-11-04') a, make_timestamp(2018, 11, 4, 0, 30, 0) b, unix_timestamp('2019-02-16 23:30:00') c, to_timestamp('+01:00 -03:00', 'VV XXX') d;
--> struct<a:timestamp,b:timestamp,c:bigint,d:timestamp>
--> |2018-11-04 01:00:00|2018-11-04 01:30:00|1550367000|1969-12-31 20:00:00|
