create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view r as select * from values (10,1,'a'),(20,1,null),(30,2,'b'),(40,null,'b'),(50,7,'z') as r(rid,k,s);
--> ok

-- Common types.
select 1 union select 'a';
--> error CAST_INVALID_INPUT

select 1 union select '2';
--> struct<1:bigint>
--> |1  |
--> |2  |

select '1' union all select 2 union all select 2.5;
--> struct<1:decimal(21,1)>
--> |1.0|
--> |2.0|
--> |2.5|

select 1 union select true;
--> error INCOMPATIBLE_COLUMN_TYPE

select date '2020-01-01' union select '2020-01-02';
--> struct<DATE '2020-01-01':date>
--> |2020-01-01|
--> |2020-01-02|

select 1, 2 union select 1;
--> error NUM_COLUMNS_MISMATCH

select array(1) union select array(1.5);
--> struct<array(1):array<decimal(11,1)>>
--> |[1.0]|
--> |[1.5]|

select named_struct('a', 1) union select named_struct('A', 1.5);
--> struct<named_struct(a, 1):struct<a:decimal(11,1)>>
--> |{1.0}|
--> |{1.5}|

select map(1, 2) union select map(1, 2);
--> error UNSUPPORTED_FEATURE

select map(1, 2) intersect select map(1, 2);
--> error UNSUPPORTED_FEATURE

-- Precedence, and the names that ORDER BY sees.
select k from l intersect all select k from r;
--> struct<k:int>
--> |1   |
--> |1   |
--> |2   |
--> |NULL|

select k from l minus select k from r;
--> struct<k:int>
--> |3  |

select k from l union select k from r order by k + 1 desc;
--> struct<k:int>
--> |7   |
--> |3   |
--> |2   |
--> |1   |
--> |NULL|

select k from l union select k from r order by id;
--> error UNRESOLVED_COLUMN

select k from l union all select rid from r order by rid;
--> error UNRESOLVED_COLUMN

select k from l union select k from r order by max(k);
--> error UNSUPPORTED_EXPR_FOR_OPERATOR

(select k from l order by id limit 2) union all (select k from r order by rid desc limit 1);
--> struct<k:int>
--> |1  |
--> |1  |
--> |7  |

select 0.0d union select -0.0d union select double('nan') union select double('nan');
--> struct<0.0:double>
--> |0.0|
--> |NaN|

select interval 1 day union select interval 1 hour;
--> struct<INTERVAL '1' DAY:interval day to hour>
--> |INTERVAL '1 00' DAY TO HOUR|
--> |INTERVAL '0 01' DAY TO HOUR|

select interval 1 day union select interval 1 year;
--> error INCOMPATIBLE_COLUMN_TYPE

select 1y union select 1s union select 1f;
--> struct<1:double>
--> |1.0|

-- A union takes structs that differ only in the names of their fields.
select named_struct('a', 1) as s union select named_struct('b', 2);
--> struct<s:struct<a:int>>
--> |{1}|
--> |{2}|

select named_struct('a', 1) as s union select named_struct('b', 2L);
--> error INCOMPATIBLE_COLUMN_TYPE

select named_struct('a', 1) as s intersect select named_struct('b', 1);
--> error INCOMPATIBLE_COLUMN_TYPE
