create temp view t as select * from values (1, array(1, null), map('a', 1), array(struct(1, 'x'), null)), (2, array(), map(), array()), (3, null, null, null) t(id, a, m, s);
--> ok

select id, explode(a) from t;
--> struct<id:int,col:int>
--> |1  |1   |
--> |1  |NULL|

select id, explode_outer(m) from t;
--> struct<id:int,key:string,value:int>
--> |1  |a   |1   |
--> |2  |NULL|NULL|
--> |3  |NULL|NULL|

select id, posexplode(m) from t;
--> struct<id:int,pos:int,key:string,value:int>
--> |1  |0  |a  |1  |

select id, posexplode_outer(a) from t;
--> struct<id:int,pos:int,col:int>
--> |1  |0   |1   |
--> |1  |1   |NULL|
--> |2  |NULL|NULL|
--> |3  |NULL|NULL|

select id, inline(s) from t;
--> struct<id:int,col1:int,col2:string>
--> |1  |1   |x   |
--> |1  |NULL|NULL|

select id, inline_outer(s) from t;
--> struct<id:int,col1:int,col2:string>
--> |1  |1   |x   |
--> |1  |NULL|NULL|
--> |2  |NULL|NULL|
--> |3  |NULL|NULL|

select stack(2, id, 'a', null) from t;
--> struct<col0:int,col1:string>
--> |1   |a   |
--> |NULL|NULL|
--> |2   |a   |
--> |NULL|NULL|
--> |3   |a   |
--> |NULL|NULL|

select stack(3, null, 1);
--> struct<col0:int>
--> |NULL|
--> |1   |
--> |NULL|

select * from explode(collection => array(1, 2));
--> struct<col:int>
--> |1  |
--> |2  |

select explode(id) from t;
--> error DATATYPE_MISMATCH

select explode(null);
--> error DATATYPE_MISMATCH

select inline(a) from t;
--> error DATATYPE_MISMATCH

select stack(0, 1);
--> error DATATYPE_MISMATCH

select stack(2, 1, 'a');
--> error DATATYPE_MISMATCH

select stack(id, 1) from t;
--> error DATATYPE_MISMATCH

select stack(1);
--> error WRONG_NUM_ARGS
