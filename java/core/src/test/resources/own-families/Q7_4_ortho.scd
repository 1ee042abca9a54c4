oscd-compact 1
dimension 7
members 4
rotate 7
note oscd search -n 7 -s 4 --kind almost-orthogonal --good --engine paper --fix gks --pairs 2 --schedule staged --solver cadical --seed 0 --threads 1
member 1
orbits 4
5def
4bef
10c
2f
singles 7
0abcdefg
2cdefg
2defga
4efgab
8fgabc
16gabcd
32abcde
member 2
orbits 4
5gfe
4gfc
4g
8g
singles 7
0gfedcba
1gfedc
1agfed
2bagfe
4cbagf
8dcbag
16edcba
member 3
orbits 4
3dfc
4f
2egf
4b
singles 7
0cegdabf
1cebfg
1dfcga
6faebc
8gbfcd
16acgde
32bdaef
member 4
orbits 4
3efd
2fbg
2e
4c
singles 7
0fbadgec
1dcfbg
1edgca
2feadb
4gfbec
8agcfd
48cbeaf
end
