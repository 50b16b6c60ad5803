SELECT coalesce(1Y, 2S), coalesce(1, 2F), coalesce(1L, 2.5), coalesce(1.5, 2F), coalesce(1, '2'), coalesce(1.5, '2'), coalesce(date'2020-01-01', '2020-01-02'), coalesce(date'2020-01-01', timestamp_ntz'2020-01-02'), coalesce(timestamp_ntz'2020-01-02', timestamp'2020-01-01'), coalesce(interval 1 day, interval 1 minute), coalesce(interval 1 year, interval 1 month), coalesce(array(1), array('2')), coalesce(map(1, 1), map(2L, 1.5)), coalesce(named_struct('a', 1), named_struct('A', 2.5)), coalesce(cast(1.5 AS decimal(38,30)), cast(1 AS decimal(30,0)));
--> struct<coalesce(1, 2):smallint,coalesce(1, 2.0):double,coalesce(1, 2.5):decimal(21,1),coalesce(1.5, 2.0):double,coalesce(1, 2):bigint,coalesce(1.5, 2):double,coalesce(DATE '2020-01-01', 2020-01-02):date,coalesce(DATE '2020-01-01', TIMESTAMP_NTZ '2020-01-02 00:00:00'):timestamp_ntz,coalesce(TIMESTAMP_NTZ '2020-01-02 00:00:00', TIMESTAMP '2020-01-01 00:00:00'):timestamp,coalesce(INTERVAL '1' DAY, INTERVAL '01' MINUTE):interval day to minute,coalesce(INTERVAL '1' YEAR, INTERVAL '1' MONTH):interval year to month,coalesce(array(1), array(2)):array<bigint>,coalesce(map(1, 1), map(2, 1.5)):map<bigint,decimal(11,1)>,coalesce(named_struct(a, 1), named_struct(A, 2.5)):struct<a:decimal(11,1)>,coalesce(CAST(1.5 AS DECIMAL(38,30)), CAST(1 AS DECIMAL(30,0))):decimal(38,8)>
--> |1  |1.0|1.0|1.5|1  |1.5|2020-01-01|2020-01-01 00:00:00|2020-01-02 00:00:00|INTERVAL '1 00:00' DAY TO MINUTE|INTERVAL '1-0' YEAR TO MONTH|[1]|{1 -> 1.0}|{1.0}|1.50000000|

SELECT coalesce(true, 'false'), coalesce(X'41', 'b');
--> struct<coalesce(true, false):boolean,coalesce(X'41', b):binary>
--> |true|[41]|

SELECT coalesce(1, date'2020-01-01', '2');
--> error DATATYPE_MISMATCH

SELECT coalesce(named_struct('a', 1), named_struct('b', 1L));
--> error DATATYPE_MISMATCH

SELECT coalesce(interval 1 day, '1');
--> error DATATYPE_MISMATCH

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT coalesce(1Y, 2S), coalesce(1, 2F), coalesce(1L, 2.5), coalesce(1.5, 2F), coalesce(1, '2'), coalesce(1.5, '2'), coalesce(date'2020-01-01', '2020-01-02'), coalesce(date'2020-01-01', timestamp_ntz'2020-01-02'), coalesce(timestamp_ntz'2020-01-02', timestamp'2020-01-01'), coalesce(interval 1 day, interval 1 minute), coalesce(interval 1 year, interval 1 month), coalesce(array(1), array('2')), coalesce(map(1, 1), map(2L, 1.5)), coalesce(named_struct('a', 1), named_struct('A', 2.5)), coalesce(cast(1.5 AS decimal(38,30)), cast(1 AS decimal(30,0)));
--> struct<coalesce(1, 2):smallint,coalesce(1, 2.0):float,coalesce(1, 2.5):decimal(21,1),coalesce(1.5, 2.0):double,coalesce(1, 2):string,coalesce(1.5, 2):string,coalesce(DATE '2020-01-01', 2020-01-02):string,coalesce(DATE '2020-01-01', TIMESTAMP_NTZ '2020-01-02 00:00:00'):timestamp_ntz,coalesce(TIMESTAMP_NTZ '2020-01-02 00:00:00', TIMESTAMP '2020-01-01 00:00:00'):timestamp,coalesce(INTERVAL '1' DAY, INTERVAL '01' MINUTE):interval day to minute,coalesce(INTERVAL '1' YEAR, INTERVAL '1' MONTH):interval year to month,coalesce(array(1), array(2)):array<string>,coalesce(map(1, 1), map(2, 1.5)):map<bigint,decimal(11,1)>,coalesce(named_struct(a, 1), named_struct(A, 2.5)):struct<a:decimal(11,1)>,coalesce(CAST(1.5 AS DECIMAL(38,30)), CAST(1 AS DECIMAL(30,0))):decimal(38,8)>
--> |1  |1.0|1.0|1.5|1  |1.5|2020-01-01|2020-01-01 00:00:00|2020-01-02 00:00:00|INTERVAL '1 00:00' DAY TO MINUTE|INTERVAL '1-0' YEAR TO MONTH|[1]|{1 -> 1.0}|{1.0}|1.50000000|

SELECT coalesce(1, date'2020-01-01', '2');
--> struct<coalesce(1, DATE '2020-01-01', 2):string>
--> |1  |

SELECT coalesce(true, 'false');
--> error DATATYPE_MISMATCH
