create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

-- LIMIT and OFFSET take constant ints.
select id from l limit 1 + 1;
--> struct<id:int>
--> |1  |
--> |2  |

select id from l limit 2L;
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit cast(2 as tinyint);
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit cast(null as int);
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit -1;
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit id;
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit nope;
--> error UNRESOLVED_COLUMN

select id from l limit rand() > 0.2;
--> error INVALID_LIMIT_LIKE_EXPRESSION

select id from l limit 0;
--> struct<id:int>

select id from l limit 2147483647 offset 5;
--> error SUM_OF_LIMIT_AND_OFFSET_EXCEEDS_MAX_INT

select id from l offset -1;
--> error INVALID_LIMIT_LIKE_EXPRESSION

select * from (select id from l limit 3) offset 1;
--> struct<id:int>
--> |2  |
--> |3  |

(select id from l) order by k desc, id;
--> struct<id:int>
--> |5  |
--> |3  |
--> |1  |
--> |2  |
--> |4  |

(select distinct s from l) order by k;
--> error UNRESOLVED_COLUMN
