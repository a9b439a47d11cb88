// Returning a pointer that is to a static on two paths and to a local on the third is refused.
// frame: Leak
.assembly extern mscorlib {}
.assembly ReturnAfterMerge {}

.class public Globals { .field public static int32 cell }

.method static int32& Leak(int32 way)
{
  .locals init (int32 n)
  ldarg way  switch (young, last)
  ldsflda int32 Globals::cell  br done
young:
  ldloca n  br done
last:
  ldsflda int32 Globals::cell
done:
  ret // error: good-methods
}

.method static void Main()
{
  .entrypoint
  ldc.i4.0  call int32& Leak(int32)  ldind.i4  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
