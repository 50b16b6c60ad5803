select array(), array(null), array(1, 2.5, null), array(array(1), array(2L)), array_repeat(null, 2), array_repeat('a', -1), array_repeat(1, null);
--> struct<array():array<void>,array(NULL):array<void>,array(1, 2.5, NULL):array<decimal(11,1)>,array(array(1), array(2)):array<array<bigint>>,array_repeat(NULL, 2):array<void>,array_repeat(a, -1):array<string>,array_repeat(1, NULL):array<int>>
--> |[] |[NULL]|[1.0, 2.5, NULL]|[[1], [2]]|[NULL, NULL]|[] |NULL|

select array(1, date'2020-01-01');
--> error DATATYPE_MISMATCH

select array_append(array(1), 2.5D), array_append(array(1), null), array_prepend(array(1L), 0), array_prepend(array(), 'a'), array_append(array(1), 2L);
--> struct<array_append(array(1), 2.5):array<double>,array_append(array(1), NULL):array<int>,array_prepend(array(1), 0):array<bigint>,array_prepend(array(), a):array<string>,array_append(array(1), 2):array<bigint>>
--> |[1.0, 2.5]|[1, NULL]|[0, 1]|[a]|[1, 2]|

select array_append(array(1), 'a');
--> error DATATYPE_MISMATCH

select array_append(array(1), 2.5);
--> error DATATYPE_MISMATCH

select array_append(null, 1);
--> error DATATYPE_MISMATCH

select array_insert(array(1, 2), 5, 9), array_insert(array(1, 2), -1, 9), array_insert(array(1, 2), -3, 9), array_insert(array(1, 2), -5, 9), array_insert(array(1), int(null), 9), array_insert(array(1), 1, null);
--> struct<array_insert(array(1, 2), 5, 9):array<int>,array_insert(array(1, 2), -1, 9):array<int>,array_insert(array(1, 2), -3, 9):array<int>,array_insert(array(1, 2), -5, 9):array<int>,array_insert(array(1), NULL, 9):array<int>,array_insert(array(1), 1, NULL):array<int>>
--> |[1, 2, NULL, NULL, 9]|[1, 2, 9]|[9, 1, 2]|[9, NULL, NULL, 1, 2]|NULL|[NULL, 1]|

select array_insert(array(1), 0, 9);
--> error INVALID_INDEX_OF_ZERO

select array_insert(array(1), 1L, 9);
--> error DATATYPE_MISMATCH

select slice(array(1, 2, 3), 2, 9), slice(array(1, 2, 3), -1, 2), slice(array(1, 2, 3), -4, 2), slice(array(1, 2, 3), 4, 1), slice(array(1), 1, 0), slice(array(1), null, 1);
--> struct<slice(array(1, 2, 3), 2, 9):array<int>,slice(array(1, 2, 3), -1, 2):array<int>,slice(array(1, 2, 3), -4, 2):array<int>,slice(array(1, 2, 3), 4, 1):array<int>,slice(array(1), 1, 0):array<int>,slice(array(1), NULL, 1):array<int>>
--> |[2, 3]|[3]|[] |[] |[] |NULL|

select slice(array(1), 0, 1);
--> error INVALID_PARAMETER_VALUE

select slice(array(1), 1, -1);
--> error INVALID_PARAMETER_VALUE

select flatten(array(array(1), null)), flatten(array(array(array(1)), array(array(2, 3)))), array_compact(array(null, 1)), array_compact(array());
--> struct<flatten(array(array(1), NULL)):array<int>,flatten(array(array(array(1)), array(array(2, 3)))):array<array<int>>,array_compact(array(NULL, 1)):array<int>,array_compact(array()):array<void>>
--> |NULL|[[1], [2, 3]]|[1]|[] |

select flatten(array(1));
--> error DATATYPE_MISMATCH

select arrays_zip(a, s.b, array(1)), arrays_zip(), arrays_zip(a, cast(null as array<int>)) from values (array(1, 2), named_struct('b', array('x'))) t(a, s);
--> struct<arrays_zip(a, s.b, array(1)):array<struct<a:int,b:string,2:int>>,arrays_zip():array<struct<>>,arrays_zip(a, NULL):array<struct<a:int,1:int>>>
--> |[{1, x, 1}, {2, NULL, NULL}]|[] |NULL|

select concat(), concat(null), concat('a', 1, 2.5, true, date'2020-01-01'), concat(x'01', x'02'), concat(x'41', 'b'), concat(array(1), array(2.5), array());
--> struct<concat():string,concat(NULL):string,concat(a, 1, 2.5, true, DATE '2020-01-01'):string,concat(X'01', X'02'):binary,concat(X'41', b):string,concat(array(1), array(2.5), array()):array<decimal(11,1)>>
--> |   |NULL|a12.5true2020-01-01|[01 02]|Ab |[1.0, 2.5]|

select concat(null, array(1));
--> error DATATYPE_MISMATCH

select concat(array(1), 'a');
--> error DATATYPE_MISMATCH

select reverse(null), reverse(12), reverse('a😀é'), reverse(x'0102'), reverse(array(1, null));
--> struct<reverse(NULL):string,reverse(12):string,reverse(a😀é):string,reverse(X'0102'):binary,reverse(array(1, NULL)):array<int>>
--> |NULL|21 |é😀a|[02 01]|[NULL, 1]|

select sequence(3, 1), sequence(1, 10, 4), sequence(1Y, 3L), sequence(2, 2, 0), sequence(1, null), sequence(9223372036854775805, 9223372036854775807);
--> struct<sequence(3, 1):array<int>,sequence(1, 10, 4):array<int>,sequence(1, 3):array<bigint>,sequence(2, 2, 0):array<int>,sequence(1, NULL):array<int>,sequence(9223372036854775805, 9223372036854775807):array<bigint>>
--> |[3, 2, 1]|[1, 5, 9]|[1, 2, 3]|[2]|NULL|[9223372036854775805, 9223372036854775806, 9223372036854775807]|

select sequence(1, 3, -1);
--> error *

select sequence(1.5, 3);
--> error DATATYPE_MISMATCH

select sequence(1, 9000000000);
--> error COLLECTION_SIZE_LIMIT_EXCEEDED

select sequence(date'2020-01-31', date'2020-04-30', interval 1 month), sequence(date'2020-01-03', date'2020-01-01'), sequence(date'2020-01-01', date'2020-01-05', interval 36 hours);
--> struct<sequence(DATE '2020-01-31', DATE '2020-04-30', INTERVAL '1' MONTH):array<date>,sequence(DATE '2020-01-03', DATE '2020-01-01'):array<date>,sequence(DATE '2020-01-01', DATE '2020-01-05', INTERVAL '36' HOUR):array<date>>
--> |[2020-01-31, 2020-02-29, 2020-03-31, 2020-04-30]|[2020-01-03, 2020-01-02, 2020-01-01]|[2020-01-01, 2020-01-02, 2020-01-04]|

select sequence(date'2020-01-01', date'2020-01-02', interval 1 hour);
--> error *

select sequence(timestamp_ntz'2020-01-01 00:00:00', timestamp_ntz'2020-01-01 01:00:00', interval 25 minutes), sequence(date'2020-01-01', timestamp'2020-01-02 01:00:00');
--> struct<sequence(TIMESTAMP_NTZ '2020-01-01 00:00:00', TIMESTAMP_NTZ '2020-01-01 01:00:00', INTERVAL '25' MINUTE):array<timestamp_ntz>,sequence(DATE '2020-01-01', TIMESTAMP '2020-01-02 01:00:00'):array<timestamp>>
--> |[2020-01-01 00:00:00, 2020-01-01 00:25:00, 2020-01-01 00:50:00]|[2020-01-01 00:00:00, 2020-01-02 00:00:00]|

set spark.sql.session.timeZone = America/New_York;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/New_York|

select sequence(timestamp'2024-03-09 12:00:00', timestamp'2024-03-11 12:00:00', interval 1 day), sequence(timestamp'2024-03-10 01:00:00', timestamp'2024-03-10 04:00:00', interval 1 hour);
--> struct<sequence(TIMESTAMP '2024-03-09 12:00:00', TIMESTAMP '2024-03-11 12:00:00', INTERVAL '1' DAY):array<timestamp>,sequence(TIMESTAMP '2024-03-10 01:00:00', TIMESTAMP '2024-03-10 04:00:00', INTERVAL '01' HOUR):array<timestamp>>
--> |[2024-03-09 12:00:00, 2024-03-10 12:00:00, 2024-03-11 12:00:00]|[2024-03-10 01:00:00, 2024-03-10 03:00:00, 2024-03-10 04:00:00]|

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select array(1, 'a'), concat(array(1), array('a'));
--> struct<array(1, a):array<string>,concat(array(1), array(a)):array<string>>
--> |[1, a]|[1, a]|
