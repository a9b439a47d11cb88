// Array.Copy between an array of boxes and one of values. The CLR has no `class V[]`, but does the same with
// an `object[]`.
#define SAY "call void [mscorlib]System.Console::WriteLine(int32)"
#define COPY "ldc.i4 1 call void System.Array::Copy(class System.Array, class System.Array, int32)"

.class value V { .field int32 n }

.method static void main() {
  .entrypoint
  .locals (class V[] boxes, valuetype V[] values)
  ldc.i4 1 newarr class V stloc boxes
  ldc.i4 1 newarr valuetype V stloc values
  .try { ldloc boxes ldloc values COPY leave filled }
  catch System.InvalidCastException { pop ldc.i4 -1 SAY leave filled } // expect: -1
filled:
  ldloc values ldc.i4 0 ldelema valuetype V ldc.i4 7 stfld int32 V::n
  ldloc values ldloc boxes COPY
  ldloc boxes ldc.i4 0 ldelem.ref unbox V ldfld int32 V::n SAY // expect: 7
  ldloc boxes ldc.i4 0 ldelem.ref unbox V ldc.i4 8 stfld int32 V::n
  ldloc values ldc.i4 0 ldelema valuetype V ldfld int32 V::n SAY // expect: 7
  ldloc boxes ldloc values COPY
  ldloc values ldc.i4 0 ldelema valuetype V ldfld int32 V::n SAY // expect: 8
}
