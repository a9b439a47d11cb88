// Three methods that all call each other at larger types: compiling ends, and so does a run that goes on.
.class Left`1<T> { }
.method static void a<T>() { call void b<!!T[]>() call void c<class Left`1<!!T>>() }
.method static void b<T>() { call void c<!!T[]>() call void a<class Left`1<!!T>>() }
.method static void c<T>() { call void a<!!T[]>() call void b<class Left`1<!!T>>() }
.method static void main() { .entrypoint call void a<int32>() }
// stderr-has: System.TypeLoadException
// stderr-has: has recurred at ever larger types
