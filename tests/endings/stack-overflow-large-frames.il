// A frame that is larger than the stack's guard cannot step over it.
.class value Big { .size 3000000 }
.method static void down(valuetype Big&) {
  .locals (valuetype Big)
  ldloca 0 call void down(valuetype Big&)
  ldarg 0 ldloc 0 stind
}
.method static void main() {
  .entrypoint
  .locals (valuetype Big)
  ldloca 0 call void down(valuetype Big&)
}
// stderr: Stack overflow.
