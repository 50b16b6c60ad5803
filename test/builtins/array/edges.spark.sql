-- Positions at and past both ends, read from columns.
select p, try_element_at(a, p) e, get(a, p) g, slice(a, p, 2) s, array_insert(a, p, 0) i from values (array(1, null, 3)) t(a), values (-5), (-3), (-1), (1), (3), (5), (null) u(p);
--> struct<p:int,e:int,g:int,s:array<int>,i:array<int>>
--> |-5  |NULL|NULL|[]       |[0, NULL, 1, NULL, 3]|
--> |-3  |1   |NULL|[1, NULL]|[1, 0, NULL, 3]      |
--> |-1  |3   |NULL|[3]      |[1, NULL, 3, 0]      |
--> |1   |1   |NULL|[1, NULL]|[0, 1, NULL, 3]      |
--> |3   |3   |NULL|[3]      |[1, NULL, 0, 3]      |
--> |5   |NULL|NULL|[]       |[1, NULL, 3, NULL, 0]|
--> |NULL|NULL|NULL|NULL     |NULL                 |

select a, array_distinct(a) d, array_max(a) top, sort_array(a, false) s, array_position(a, double('NaN')) p, array_remove(a, 0D) r, array_except(a, array(0D)) e from values (array(-0D, double('NaN'), 0D, null, double('-inf'))), (array()), (null) t(a);
--> struct<a:array<double>,d:array<double>,top:double,s:array<double>,p:bigint,r:array<double>,e:array<double>>
--> |[-0.0, NaN, 0.0, NULL, -Infinity]|[0.0, NaN, NULL, -Infinity]|NaN |[NaN, -0.0, 0.0, -Infinity, NULL]|2   |[NaN, NULL, -Infinity]|[NaN, NULL, -Infinity]|
--> |[]                               |[]                         |NULL|[]                               |0   |[]                    |[]                    |
--> |NULL                             |NULL                       |NULL|NULL                             |NULL|NULL                  |NULL                  |

select sort_array(array('😀', '￮', 'é', 'Z', '', null)), array_join(array('😀', null, ''), '·', '∅'), reverse('a😀é');
--> struct<sort_array(array(😀, ￮, é, Z, , NULL), true):array<string>,array_join(array(😀, NULL, ), ·, ∅):string,reverse(a😀é):string>
--> |[NULL, , Z, é, ￮, 😀]|😀·∅·|é😀a|

-- Each item of a sequence is counted from its start, on the session's clock.
select sequence(date'2020-01-31', date'2020-05-31', interval 1 month) s, sequence(126Y, 127Y) b, sequence(3, -3, -4) d;
--> struct<s:array<date>,b:array<tinyint>,d:array<int>>
--> |[2020-01-31, 2020-02-29, 2020-03-31, 2020-04-30, 2020-05-31]|[126, 127]|[3, -1]|

set time zone 'America/Sao_Paulo';
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|America/Sao_Paulo|

select sequence(timestamp'2018-11-03 00:30', timestamp'2018-11-05 12:00', interval 1 day) s;
--> struct<s:array<timestamp>>
--> |[2018-11-03 00:30:00, 2018-11-04 01:30:00, 2018-11-05 00:30:00]|

select sequence(date'2018-11-04', date'2018-11-07', interval 36 hours) s;
--> struct<s:array<date>>
--> |[2018-11-04, 2018-11-05]|
