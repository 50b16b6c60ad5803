create temp view l as select * from values (1, 1, 'a', 1.5d), (2, 1, 'b', double('nan')), (3, 2, null, -0.0d), (4, null, 'a', null), (5, 3, 'c', 0.0d), (6, 0, 'c', 2.5d) t(id, k, s, d);
--> ok

create temp view r as select * from values (10, 1, 'a', double('nan')), (20, 1, null, 0.0d), (30, 2, 'b', null), (40, null, 'b', 1.5d), (50, 7, 'z', 1.5d) t(id, k, s, d);
--> ok

select l.id, r.id from l join r on l.d = r.d;
--> struct<id:int,id:int>
--> |1  |50 |
--> |1  |40 |
--> |2  |10 |
--> |3  |20 |
--> |5  |20 |

select l.id, r.id from l join r on l.d <=> r.d;
--> struct<id:int,id:int>
--> |1  |50 |
--> |1  |40 |
--> |2  |10 |
--> |3  |20 |
--> |4  |30 |
--> |5  |20 |

select l.id, r.id from l left join r on l.k = r.k and l.s = r.s;
--> struct<id:int,id:int>
--> |1  |10  |
--> |2  |NULL|
--> |3  |NULL|
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select l.id, r.id from l right join r on l.k = r.k and l.id > 1;
--> struct<id:int,id:int>
--> |2   |10 |
--> |2   |20 |
--> |3   |30 |
--> |NULL|40 |
--> |NULL|50 |

select l.id, r.id from l full join r on l.k = r.k and l.id * 10 < r.id;
--> struct<id:int,id:int>
--> |4   |NULL|
--> |NULL|40  |
--> |6   |NULL|
--> |2   |NULL|
--> |1   |20  |
--> |NULL|10  |
--> |3   |NULL|
--> |NULL|30  |
--> |5   |NULL|
--> |NULL|50  |

select l.id, r.id from l full join r on l.k > r.k;
--> struct<id:int,id:int>
--> |1   |NULL|
--> |2   |NULL|
--> |3   |10  |
--> |3   |20  |
--> |4   |NULL|
--> |5   |10  |
--> |5   |20  |
--> |5   |30  |
--> |6   |NULL|
--> |NULL|40  |
--> |NULL|50  |

select l.id from l semi join r on l.k = r.k and r.id > l.id * 10;
--> struct<id:int>
--> |1  |

select l.id from l anti join r on l.k = r.k and l.id > 1;
--> struct<id:int>
--> |1  |
--> |4  |
--> |5  |
--> |6  |

select l.id, r.id from l join r on array(l.k) = array(r.k);
--> struct<id:int,id:int>
--> |1  |20 |
--> |1  |10 |
--> |2  |20 |
--> |2  |10 |
--> |3  |30 |
--> |4  |40 |

select l.id, r.id from l join r on struct(l.k, l.s) = struct(r.k, r.s);
--> struct<id:int,id:int>
--> |1  |10 |

select l.id, r.id from l join r on cast(l.k as decimal(5, 2)) = cast(r.k as decimal(9, 0));
--> struct<id:int,id:int>
--> |1  |20 |
--> |1  |10 |
--> |2  |20 |
--> |2  |10 |
--> |3  |30 |

select l.id, r.id from l join r on l.k + 9007199254740992 = r.k + 9007199254740992;
--> struct<id:int,id:int>
--> |1  |20 |
--> |1  |10 |
--> |2  |20 |
--> |2  |10 |
--> |3  |30 |

select l.id, e.id from l left join (select * from r where id < 0) e on l.k = e.k;
--> struct<id:int,id:int>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |NULL|
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select a.id, b.id, c.id from l a, r b, l c where a.k = c.id and b.k = c.k;
--> struct<id:int,id:int,id:int>
--> |1  |20 |1  |
--> |1  |10 |1  |
--> |2  |20 |1  |
--> |2  |10 |1  |
--> |3  |20 |2  |
--> |3  |10 |2  |
--> |5  |30 |3  |

select l.id, r.id from l, r where (l.k = r.k and l.s = 'a') or (l.k = r.k and r.s = 'b');
--> struct<id:int,id:int>
--> |1  |20 |
--> |1  |10 |
--> |3  |30 |
