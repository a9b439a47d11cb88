// A conflict between two paths points at the other one.
.method static void main() {
  ldnull brfalse a
  ldc.i4 1 br b
a: ldnull
b: pop
}
// stderr-has: join.il:4:12: note: the path that brings [int32] comes from here
