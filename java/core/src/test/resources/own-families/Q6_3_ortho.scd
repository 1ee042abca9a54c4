oscd-compact 1
dimension 6
members 3
rotate 5
note oscd search -n 6 -s 3 --kind almost-orthogonal --good --engine matching --seed 0 --threads 1
member 1
orbits 1
35
singles 15
0bcadef
1becf
3dbef
1ef
3faec
1cf
1af
6fbad
1db
1df
2bf
4ca
8acbd
2dc
2ed
member 2
orbits 1
37
singles 15
0fbadec
1fecd
1dcfa
1dc
1abfe
2ed
2caeb
1ef
7cdfb
1cb
1af
6ba
12be
4ca
8db
member 3
orbits 1
7
singles 15
0ceadfb
1cdbf
1fecd
1fe
3fa
2abef
2ec
2fb
4bcad
1fd
7fc
8ecab
1db
3ad
4be
end
