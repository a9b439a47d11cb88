// A method that takes a pointer.
.method static void set(int64&) { ldarg 0 ldc.i8 1 stind }

.method static void main() {
  .entrypoint
  .locals (int64)
  ldloca 0 call void set(int64&)
}
