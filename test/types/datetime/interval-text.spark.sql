SELECT INTERVAL 1 week 2 hours, INTERVAL -1 year 13 months, INTERVAL '1.5 seconds 3 milliseconds', INTERVAL -'-3' MINUTE, INTERVAL 100 HOURS, INTERVAL 1 microsecond, INTERVAL 0 day;
--> struct<INTERVAL '7 02' DAY TO HOUR:interval day to hour,INTERVAL '0-1' YEAR TO MONTH:interval year to month,INTERVAL '01.503' SECOND:interval second,INTERVAL '03' MINUTE:interval minute,INTERVAL '100' HOUR:interval hour,INTERVAL '00.000001' SECOND:interval second,INTERVAL '0' DAY:interval day>
--> |INTERVAL '7 02' DAY TO HOUR|INTERVAL '0-1' YEAR TO MONTH|INTERVAL '01.503' SECOND|INTERVAL '03' MINUTE|INTERVAL '100' HOUR|INTERVAL '00.000001' SECOND|INTERVAL '0' DAY|

SELECT INTERVAL '-1-2' YEAR TO MONTH, INTERVAL -'1 2' DAY TO HOUR, INTERVAL '1 2:3:4.000005' DAY TO SECOND, INTERVAL '100:59' HOUR TO MINUTE, INTERVAL '+100:5.5' MINUTE TO SECOND, INTERVAL '-106751991 04:00:54.775808' DAY TO SECOND, INTERVAL '-178956970-8' YEAR TO MONTH;
--> struct<INTERVAL '-1-2' YEAR TO MONTH:interval year to month,INTERVAL '-1 02' DAY TO HOUR:interval day to hour,INTERVAL '1 02:03:04.000005' DAY TO SECOND:interval day to second,INTERVAL '100:59' HOUR TO MINUTE:interval hour to minute,INTERVAL '100:05.5' MINUTE TO SECOND:interval minute to second,INTERVAL '-106751991 04:00:54.775808' DAY TO SECOND:interval day to second,INTERVAL '-178956970-8' YEAR TO MONTH:interval year to month>
--> |INTERVAL '-1-2' YEAR TO MONTH|INTERVAL '-1 02' DAY TO HOUR|INTERVAL '1 02:03:04.000005' DAY TO SECOND|INTERVAL '100:59' HOUR TO MINUTE|INTERVAL '100:05.5' MINUTE TO SECOND|INTERVAL '-106751991 04:00:54.775808' DAY TO SECOND|INTERVAL '-178956970-8' YEAR TO MONTH|

SELECT s, CAST(CAST(s AS INTERVAL) AS STRING) r FROM VALUES ('1 year -13 months'), ('interval 2 WEEKS 25 hours 61 minutes'), ('- 1.25 second'), ('-.5 seconds'), ('1. seconds'), ('1.0 days'), ('1. day'), ('0 days'), ('1day'), ('1'), ('interval'), (''), ('1 dayss'), ('3000000000 days'), ('1.0000000001 second') AS v(s);
--> struct<s:string,r:string>
--> |1 year -13 months                   |-1 months                 |
--> |interval 2 WEEKS 25 hours 61 minutes|14 days 26 hours 1 minutes|
--> |- 1.25 second                       |-1.25 seconds             |
--> |-.5 seconds                         |-0.5 seconds              |
--> |1. seconds                          |1 seconds                 |
--> |1.0 days                            |NULL                      |
--> |1. day                              |NULL                      |
--> |0 days                              |0 seconds                 |
--> |1day                                |NULL                      |
--> |1                                   |NULL                      |
--> |interval                            |NULL                      |
--> |                                    |NULL                      |
--> |1 dayss                             |NULL                      |
--> |3000000000 days                     |NULL                      |
--> |1.0000000001 second                 |NULL                      |

SELECT s, try_cast(s AS INTERVAL DAY TO MINUTE) a, try_cast(s AS INTERVAL SECOND) b, try_cast(s AS INTERVAL YEAR TO MONTH) c FROM VALUES ('1 2:3'), ('-1 23:59'), ('1 24:00'), (' 5.25 '), ('5.'), ('1-11'), ('-0-1'), ('1-12'), ('interval -\'1 2:3\' day to minute'), ('INTERVAL \'7\' SECOND'), ('') AS v(s);
--> struct<s:string,a:interval day to minute,b:interval second,c:interval year to month>
--> |1 2:3                          |INTERVAL '1 02:03' DAY TO MINUTE |NULL                   |NULL                         |
--> |-1 23:59                       |INTERVAL '-1 23:59' DAY TO MINUTE|NULL                   |NULL                         |
--> |1 24:00                        |NULL                             |NULL                   |NULL                         |
--> | 5.25                          |NULL                             |INTERVAL '05.25' SECOND|NULL                         |
--> |5.                             |NULL                             |NULL                   |NULL                         |
--> |1-11                           |NULL                             |NULL                   |INTERVAL '1-11' YEAR TO MONTH|
--> |-0-1                           |NULL                             |NULL                   |INTERVAL '-0-1' YEAR TO MONTH|
--> |1-12                           |NULL                             |NULL                   |NULL                         |
--> |interval -'1 2:3' day to minute|INTERVAL '-1 02:03' DAY TO MINUTE|NULL                   |NULL                         |
--> |INTERVAL '7' SECOND            |NULL                             |INTERVAL '07' SECOND   |NULL                         |
--> |                               |NULL                             |NULL                   |NULL                         |

SELECT INTERVAL 1 month 1 day AS r;
--> error *

SELECT INTERVAL 1.5 day AS r;
--> error INVALID_INTERVAL_FORMAT

SELECT INTERVAL 'soon' AS r;
--> error INVALID_TYPED_LITERAL

SELECT INTERVAL 'x' DAY AS r;
--> error *

SELECT INTERVAL '1-12' YEAR TO MONTH AS r;
--> error INVALID_INTERVAL_FORMAT

SELECT INTERVAL '1 2' DAY TO MONTH AS r;
--> error INVALID_INTERVAL_FORMAT

SELECT INTERVAL 106751992 DAYS AS r;
--> error INTERVAL_ARITHMETIC_OVERFLOW
