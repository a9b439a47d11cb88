// With echo-library.il, prints its arguments, and exits with their number.
.method static int32 main(string[]) {
  .entrypoint
  ldarg 0 call void [two]Echo::all(string[])
  ldarg 0 ldlen
}
