SELECT s, try_to_timestamp(s, 'H VV') t FROM VALUES ('1 PST'), ('1 CET'), ('1 Japan'), ('1 Z'), ('1 GMT'), ('1 Nowhere') AS v(s);
--> struct<s:string,t:timestamp>
--> |1 PST    |NULL               |
--> |1 CET    |1970-01-01 00:00:00|
--> |1 Japan  |1969-12-31 16:00:00|
--> |1 Z      |1970-01-01 01:00:00|
--> |1 GMT    |1970-01-01 01:00:00|
--> |1 Nowhere|NULL               |

CREATE TEMP VIEW times AS SELECT CAST(s AS TIMESTAMP) t FROM VALUES ('0001-01-01 00:00:00Z'), ('1883-11-18 19:59:59Z'), ('1969-12-31 23:59:59.999999Z'), ('2021-03-13 10:30:00Z'), ('2021-03-14 10:00:00Z'), ('2021-11-06 08:30:00Z'), ('2021-11-07 08:30:00Z'), ('2021-11-07 09:30:00.5Z'), ('2024-01-31 23:00:00Z'), ('9999-07-31 23:59:59.123456Z') AS v(s) UNION ALL SELECT NULL;
--> ok

SELECT s, p, try_to_timestamp(s, p) t FROM VALUES ('2020-01-02 03:04:05.12', 'yyyy-MM-dd HH:mm:ss.SSSSSS'), ('2020-01-02 03:04:05.1234', 'yyyy-MM-dd HH:mm:ss.SSS'), ('20200102030405', 'yyyyMMddHHmmss'), ('2020012', 'yyyyMMd'), ('1022020', 'dMMyyyy'), ('2/1/99', 'd/M/yy'), ('2020-1-2', 'yyyy-MM-dd'), ('+12345', 'yyyy'), ('12345', 'yyyy'), ('-5', 'y'), ('5 BC', 'y G'), ('2020 366', 'yyyy DDD'), ('2021 366', 'yyyy D'), ('2020 60 3', 'yyyy D M'), ('3 mar 2020', 'd MMM yyyy'), ('March 3', 'MMMM d'), ('Mar 3', 'MMMM d'), ('02-29', 'MM-dd'), ('12:30 am', 'hh:mm a'), ('1 PM', 'K a'), ('13 AM', 'H a'), ('0', 'h'), ('24', 'k'), ('24', 'H'), ('59', 's'), ('2020T5', 'yyyy\'T\'H'), ('2020', 'yyyy[-MM[-dd]]'), ('2020-05', 'yyyy[-MM[-dd]]'), ('2020-5', 'yyyy[-MM]'), ('2020 2021', 'yyyy yyyy'), ('1 +0530', 'H Z'), ('1 Z', 'H XXX'), ('1 Z', 'H xxx'), ('1 -08', 'H X'), ('1 -0830', 'H X'), ('1 +01:02:03', 'H XXXXX'), ('1 GMT+8', 'H O'), ('1 GMT-08:00', 'H OOOO'), ('1 Europe/Paris', 'H VV'), ('1 UTC+01:00', 'H VV'), ('2020-07 PDT', 'yyyy-MM z'), ('2020-07 CEST', 'yyyy-MM z'), ('2020-01 EST', 'yyyy-MM z'), ('1 UTC', 'H z'), ('2020 Pacific Standard Time', 'yyyy zzzz'), ('2020 ', 'yyyy'), ('', ''), ('2020年', 'yyyy年') AS v(s, p);
--> struct<s:string,p:string,t:timestamp>
--> |2020-01-02 03:04:05.12    |yyyy-MM-dd HH:mm:ss.SSSSSS|2020-01-02 03:04:05.12|
--> |2020-01-02 03:04:05.1234  |yyyy-MM-dd HH:mm:ss.SSS   |NULL                  |
--> |20200102030405            |yyyyMMddHHmmss            |2020-01-02 03:04:05   |
--> |2020012                   |yyyyMMd                   |NULL                  |
--> |1022020                   |dMMyyyy                   |NULL                  |
--> |2/1/99                    |d/M/yy                    |2099-01-02 00:00:00   |
--> |2020-1-2                  |yyyy-MM-dd                |NULL                  |
--> |+12345                    |yyyy                      |+12345-01-01 00:00:00 |
--> |12345                     |yyyy                      |NULL                  |
--> |-5                        |y                         |-0005-01-01 00:00:00  |
--> |5 BC                      |y G                       |-0004-01-01 00:00:00  |
--> |2020 366                  |yyyy DDD                  |2020-12-31 00:00:00   |
--> |2021 366                  |yyyy D                    |NULL                  |
--> |2020 60 3                 |yyyy D M                  |NULL                  |
--> |3 mar 2020                |d MMM yyyy                |2020-03-03 00:00:00   |
--> |March 3                   |MMMM d                    |1970-03-03 00:00:00   |
--> |Mar 3                     |MMMM d                    |NULL                  |
--> |02-29                     |MM-dd                     |NULL                  |
--> |12:30 am                  |hh:mm a                   |1970-01-01 00:30:00   |
--> |1 PM                      |K a                       |1970-01-01 13:00:00   |
--> |13 AM                     |H a                       |NULL                  |
--> |0                         |h                         |NULL                  |
--> |24                        |k                         |1970-01-01 00:00:00   |
--> |24                        |H                         |NULL                  |
--> |59                        |s                         |1970-01-01 00:00:59   |
--> |2020T5                    |yyyy'T'H                  |2020-01-01 05:00:00   |
--> |2020                      |yyyy[-MM[-dd]]            |2020-01-01 00:00:00   |
--> |2020-05                   |yyyy[-MM[-dd]]            |2020-05-01 00:00:00   |
--> |2020-5                    |yyyy[-MM]                 |NULL                  |
--> |2020 2021                 |yyyy yyyy                 |NULL                  |
--> |1 +0530                   |H Z                       |1969-12-31 19:30:00   |
--> |1 Z                       |H XXX                     |1970-01-01 01:00:00   |
--> |1 Z                       |H xxx                     |NULL                  |
--> |1 -08                     |H X                       |1970-01-01 09:00:00   |
--> |1 -0830                   |H X                       |1970-01-01 09:30:00   |
--> |1 +01:02:03               |H XXXXX                   |1969-12-31 23:57:57   |
--> |1 GMT+8                   |H O                       |1969-12-31 17:00:00   |
--> |1 GMT-08:00               |H OOOO                    |1970-01-01 09:00:00   |
--> |1 Europe/Paris            |H VV                      |1970-01-01 00:00:00   |
--> |1 UTC+01:00               |H VV                      |1970-01-01 00:00:00   |
--> |2020-07 PDT               |yyyy-MM z                 |2020-07-01 07:00:00   |
--> |2020-07 CEST              |yyyy-MM z                 |2020-06-30 22:00:00   |
--> |2020-01 EST               |yyyy-MM z                 |2020-01-01 05:00:00   |
--> |1 UTC                     |H z                       |1970-01-01 01:00:00   |
--> |2020 Pacific Standard Time|yyyy zzzz                 |2020-01-01 08:00:00   |
--> |2020                      |yyyy                      |NULL                  |
--> |                          |                          |1970-01-01 00:00:00   |
--> |2020年                    |yyyy年                    |2020-01-01 00:00:00   |

SELECT date_format(t, 'y yy yyy yyyyy M MM MMM MMMM L d dd D DDD E EEEE F Q QQ qqq QQQQ') a, date_format(t, "H HH k K h a m ss S SSS SSSSSSSSS 'o''clock' '' [mm]") b FROM times;
--> struct<a:string,b:string>
--> |1 01 001 00001 1 01 Jan January 1 1 01 1 001 Mon Monday 1 1 01 Q1 1st quarter             |0 00 24 0 12 AM 0 00 0 000 000000000 o'clock ' 00   |
--> |1883 83 1883 01883 11 11 Nov November 11 18 18 322 322 Sun Sunday 4 4 04 Q4 4th quarter   |19 19 19 7 7 PM 59 59 0 000 000000000 o'clock ' 59  |
--> |1969 69 1969 01969 12 12 Dec December 12 31 31 365 365 Wed Wednesday 3 4 04 Q4 4th quarter|23 23 23 11 11 PM 59 59 9 999 999999000 o'clock ' 59|
--> |2021 21 2021 02021 3 03 Mar March 3 13 13 72 072 Sat Saturday 6 1 01 Q1 1st quarter       |10 10 10 10 10 AM 30 00 0 000 000000000 o'clock ' 30|
--> |2021 21 2021 02021 3 03 Mar March 3 14 14 73 073 Sun Sunday 7 1 01 Q1 1st quarter         |10 10 10 10 10 AM 0 00 0 000 000000000 o'clock ' 00 |
--> |2021 21 2021 02021 11 11 Nov November 11 6 06 310 310 Sat Saturday 6 4 04 Q4 4th quarter  |8 08 8 8 8 AM 30 00 0 000 000000000 o'clock ' 30    |
--> |2021 21 2021 02021 11 11 Nov November 11 7 07 311 311 Sun Sunday 7 4 04 Q4 4th quarter    |8 08 8 8 8 AM 30 00 0 000 000000000 o'clock ' 30    |
--> |2021 21 2021 02021 11 11 Nov November 11 7 07 311 311 Sun Sunday 7 4 04 Q4 4th quarter    |9 09 9 9 9 AM 30 00 5 500 500000000 o'clock ' 30    |
--> |2024 24 2024 02024 1 01 Jan January 1 31 31 31 031 Wed Wednesday 3 1 01 Q1 1st quarter    |23 23 23 11 11 PM 0 00 0 000 000000000 o'clock ' 00 |
--> |9999 99 9999 09999 7 07 Jul July 7 31 31 212 212 Sat Saturday 3 3 03 Q3 3rd quarter       |23 23 23 11 11 PM 59 59 1 123 123456000 o'clock ' 59|
--> |NULL                                                                                      |NULL                                                |

SELECT date_format(s, 'yyyy yy') a, date_format(s, 'yyyy G GGGG') b FROM VALUES ('-0044-03-15'), ('0000-01-01'), ('+12345-01-01') AS v(s);
--> struct<a:string,b:string>
--> |-0044 44 |0045 BC Before Christ|
--> |0000 00  |0001 BC Before Christ|
--> |+12345 45|+12345 AD Anno Domini|

SELECT date_format('2020-01-01', "YYYY") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "e") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "A") AS r;
--> error INVALID_DATETIME_PATTERN

SELECT date_format('2020-01-01', "MMMMM") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "ddd") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "V") AS r;
--> error INVALID_DATETIME_PATTERN

SELECT date_format('2020-01-01', "b") AS r;
--> error INVALID_DATETIME_PATTERN

SELECT date_format('2020-01-01', "'open") AS r;
--> error INVALID_DATETIME_PATTERN

SELECT date_format('2020-01-01', "]") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "#") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT date_format('2020-01-01', "OO") AS r;
--> error INVALID_DATETIME_PATTERN

SELECT date_format('2020-01-01', "SSSSSSSSSS") AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT to_timestamp('Mon', 'E') AS r;
--> error INCONSISTENT_BEHAVIOR_CROSS_VERSION

SELECT try_to_timestamp('1', 'Q') AS r;
--> error INVALID_DATETIME_PATTERN

SET spark.sql.session.timeZone=America/Los_Angeles;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Los_Angeles|

SELECT date_format(t, 'VV z zzzz O OOOO X XX XXX XXXXX x xxxx Z ZZZZ ZZZZZ') r FROM times WHERE year(t) IN (2021, 2024) AND day(t) IN (1, 6, 31);
--> struct<r:string>
--> |America/Los_Angeles PDT Pacific Daylight Time GMT-7 GMT-07:00 -07 -0700 -07:00 -07:00 -07 -0700 -0700 GMT-07:00 -07:00|
--> |America/Los_Angeles PST Pacific Standard Time GMT-8 GMT-08:00 -08 -0800 -08:00 -08:00 -08 -0800 -0800 GMT-08:00 -08:00|

SET spark.sql.session.timeZone=Europe/Paris;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|Europe/Paris|

SELECT date_format(t, 'VV z zzzz O OOOO X XX XXX XXXXX x xxxx Z ZZZZ ZZZZZ') r FROM times WHERE year(t) IN (2021, 2024) AND day(t) IN (1, 6, 31);
--> struct<r:string>
--> |Europe/Paris CET Central European Standard Time GMT+1 GMT+01:00 +01 +0100 +01:00 +01:00 +01 +0100 +0100 GMT+01:00 +01:00|
--> |Europe/Paris CET Central European Standard Time GMT+1 GMT+01:00 +01 +0100 +01:00 +01:00 +01 +0100 +0100 GMT+01:00 +01:00|

SET spark.sql.session.timeZone=Asia/Kolkata;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|Asia/Kolkata|

SELECT date_format(t, 'VV z zzzz O OOOO X XX XXX XXXXX x xxxx Z ZZZZ ZZZZZ') r FROM times WHERE year(t) IN (2021, 2024) AND day(t) IN (1, 6, 31);
--> struct<r:string>
--> |Asia/Kolkata IST India Standard Time GMT+5:30 GMT+05:30 +0530 +0530 +05:30 +05:30 +0530 +0530 +0530 GMT+05:30 +05:30|
--> |Asia/Kolkata IST India Standard Time GMT+5:30 GMT+05:30 +0530 +0530 +05:30 +05:30 +0530 +0530 +0530 GMT+05:30 +05:30|

SET spark.sql.session.timeZone=+05:30;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|+05:30|

SELECT date_format(t, 'VV z zzzz O OOOO X XX XXX XXXXX x xxxx Z ZZZZ ZZZZZ') r FROM times WHERE year(t) IN (2021, 2024) AND day(t) IN (1, 6, 31);
--> struct<r:string>
--> |+05:30 +05:30 +05:30 GMT+5:30 GMT+05:30 +0530 +0530 +05:30 +05:30 +0530 +0530 +0530 GMT+05:30 +05:30|
--> |+05:30 +05:30 +05:30 GMT+5:30 GMT+05:30 +0530 +0530 +05:30 +05:30 +0530 +0530 +0530 GMT+05:30 +05:30|
