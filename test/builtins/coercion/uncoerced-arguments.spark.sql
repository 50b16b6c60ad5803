-- Most functions cast an argument to the type that they want. These take it as it is, or not at all.
select soundex(1);
--> error DATATYPE_MISMATCH

select mask(1234);
--> error DATATYPE_MISMATCH

select str_to_map(12);
--> error DATATYPE_MISMATCH

select parse_url('http://a.com', 1);
--> error DATATYPE_MISMATCH

select array_join(array('a'), 1);
--> error DATATYPE_MISMATCH

select array_repeat('a', 2L);
--> error DATATYPE_MISMATCH

select format_number(1.5, 2L);
--> error DATATYPE_MISMATCH

select bit_count('1');
--> error DATATYPE_MISMATCH

select assert_true('true');
--> error DATATYPE_MISMATCH

select sort_array(array(1), 'true');
--> error DATATYPE_MISMATCH

select unix_date('2020-01-01');
--> error DATATYPE_MISMATCH

-- An untyped NULL passes for some of them, but not for the collection or the position of others.
select soundex(null), array_repeat('a', null), format_number(null, 1), unix_millis(null), array_position(array(1), null);
--> struct<soundex(NULL):string,array_repeat(a, NULL):array<string>,format_number(NULL, 1):string,unix_millis(NULL):bigint,array_position(array(1), NULL):bigint>
--> |NULL|NULL|NULL|NULL|NULL|

select get(null, 0);
--> error DATATYPE_MISMATCH

select map_contains_key(null, 1);
--> error DATATYPE_MISMATCH

select array_insert(array(1), null, 1);
--> error DATATYPE_MISMATCH

select element_at(array(7, 8), 2Y), array_insert(array(7), 1S, 0);
--> struct<element_at(array(7, 8), 2):int,array_insert(array(7), 1, 0):array<int>>
--> |8  |[0, 7]|

-- An element meets a value by the narrowest rule, which ANSI mode does not change.
select array_remove(array(1, 2), 2F), array_union(array(1), array(2L)), array_contains(array(1), 1.0), element_at(map(1, 'a'), 1L);
--> struct<array_remove(array(1, 2), 2.0):array<float>,array_union(array(1), array(2)):array<bigint>,array_contains(array(1), 1.0):boolean,element_at(map(1, a), 1):string>
--> |[1.0]|[1, 2]|true|a  |

select array_position(array(1), 1.0);
--> error DATATYPE_MISMATCH

select map_zip_with(map('1', 1), map(1, 2), (k, l, r) -> l + r);
--> error DATATYPE_MISMATCH
