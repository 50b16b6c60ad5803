select -1, - 1, -2147483648, 2147483648, -9223372036854775808, 9223372036854775808, -(1), +1, - -1, 1 -1, ~1;
--> struct<-1:int,-1:int,-2147483648:int,2147483648:bigint,-9223372036854775808:bigint,9223372036854775808:decimal(19,0),(- 1):int,(+ 1):int,(- -1):int,(1 - 1):int,~1:int>
--> |-1 |-1 |-2147483648|2147483648|-9223372036854775808|9223372036854775808|-1 |1  |1  |0  |-2 |

select 1e2, 1.5E-2, 1.5e2BD, 1e-3BD, 1.5F, 1., .5, 00.10, 007, 3L, -128Y, 5s, -0.0, 1BD, -0D, 2f;
--> struct<100.0:double,0.015:double,150:decimal(3,0),0.001:decimal(3,3),1.5:float,1:decimal(1,0),0.5:decimal(1,1),0.10:decimal(2,2),7:int,3:bigint,-128:tinyint,5:smallint,0.0:decimal(1,1),1:decimal(1,0),-0.0:double,2.0:float>
--> |100.0|0.015|150|0.001|1.5|1  |0.5|0.10|7  |3  |-128|5  |0.0|1  |-0.0|2.0|

select 128Y;
--> error INVALID_NUMERIC_LITERAL_RANGE

select 32768S;
--> error INVALID_NUMERIC_LITERAL_RANGE

select 9223372036854775808L;
--> error INVALID_NUMERIC_LITERAL_RANGE

select 1e400;
--> error INVALID_NUMERIC_LITERAL_RANGE

select 1e39F;
--> error INVALID_NUMERIC_LITERAL_RANGE

select 111111111111111111111111111111111111111;
--> error DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION

select 'a''b', "a""b", 'a""b', "a''b", 'a' "b" 'c', r'a\n', R"\d", hex('\u0041\101\%\_\q\0\Z\b\t\\\'') bytes, '\U0001F600', '\uD83D\uDE00';
--> struct<a'b:string,a"b:string,a""b:string,a''b:string,abc:string,a\n:string,\d:string,bytes:string,😀:string,😀:string>
--> |a'b|a"b|a""b|a''b|abc|a\n|\d |41415C255C5F71001A08095C27|😀 |😀 |

select x'1', X'', x'0aFF', null, true, FALSE;
--> struct<X'01':binary,X'':binary,X'0AFF':binary,NULL:void,true:boolean,false:boolean>
--> |[01]|[] |[0A FF]|NULL|true|false|

select x'zz';
--> error INVALID_TYPED_LITERAL

select money '1';
--> error UNSUPPORTED_TYPED_LITERAL

select date '2020-02-30';
--> error INVALID_TYPED_LITERAL

select date '2020-1-2', timestamp '2020-01-02 03:04:05.6', timestamp_ntz '2020-01-02', timestamp_ltz '2020-01-02 03:04+01:00', date 'epoch';
--> error INVALID_TYPED_LITERAL

select interval 1 day, interval '1' day, interval -'1' day, interval -'-1' hour, interval 1 year 2 months, interval '1 day', interval 1.5 seconds, interval +2 weeks;
--> struct<INTERVAL '1' DAY:interval day,INTERVAL '1' DAY:interval day,INTERVAL '-1' DAY:interval day,INTERVAL '01' HOUR:interval hour,INTERVAL '1-2' YEAR TO MONTH:interval year to month,INTERVAL '1' DAY:interval day,INTERVAL '01.5' SECOND:interval second,INTERVAL '14' DAY:interval day>
--> |INTERVAL '1' DAY|INTERVAL '1' DAY|INTERVAL '-1' DAY|INTERVAL '01' HOUR|INTERVAL '1-2' YEAR TO MONTH|INTERVAL '1' DAY|INTERVAL '01.5' SECOND|INTERVAL '14' DAY|

select interval '1-2' year to month, interval -'1 02:03' day to minute, interval 1 day - interval 2 hours, interval 1 day -2 hours, interval 1 day - 2 * interval 1 hour;
--> struct<INTERVAL '1-2' YEAR TO MONTH:interval year to month,INTERVAL '-1 02:03' DAY TO MINUTE:interval day to minute,(INTERVAL '1' DAY - INTERVAL '02' HOUR):interval day to hour,INTERVAL '0 22' DAY TO HOUR:interval day to hour,(INTERVAL '1' DAY - (INTERVAL '01' HOUR * 2)):interval day to second>
--> |INTERVAL '1-2' YEAR TO MONTH|INTERVAL '-1 02:03' DAY TO MINUTE|INTERVAL '0 22' DAY TO HOUR|INTERVAL '0 22' DAY TO HOUR|INTERVAL '0 22:00:00' DAY TO SECOND|

select interval 1 year 2 days;
--> error *

select interval 1;
--> error PARSE_SYNTAX_ERROR

select /*+ hint(x) */ 1 /* a /* nested */ comment */ + 2 -- to the line's end
as r;
--> struct<r:int>
--> |3  |

select 1 /* a /* b */;
--> error UNCLOSED_BRACKETED_COMMENT
