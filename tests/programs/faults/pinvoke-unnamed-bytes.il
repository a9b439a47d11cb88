// Which registers a struct with unnamed bytes takes, as on .NET 10. Each line gives what C finds in its first
// integer register and then in its first floating-point one: 1 for the struct's first eight bytes, 2 for its
// second, and 7 for the argument after it. `labs` and `fabs` serve to return those registers.
.assembly extern mscorlib { }
.assembly sample { }
.method static void show(string name, int64 integer, float64 real) {
  .maxstack 4
  ldstr "{0} {1} {2}" ldarg name
  ldarg integer ldc.i8 15 and box [mscorlib]System.Int64
  ldarg real call int64 [mscorlib]System.BitConverter::DoubleToInt64Bits(float64)
  ldc.i8 15 and box [mscorlib]System.Int64
  call void [mscorlib]System.Console::WriteLine(string, object, object, object) ret
}

.class sequential sealed LongThenSize extends [mscorlib]System.ValueType {
  .size 16
  .field public int64 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype LongThenSize&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype LongThenSize, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype LongThenSize, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype LongThenSize s)
    ldloca s ldarg words sizeof LongThenSize conv.i
    call native int LongThenSize::memcpy(valuetype LongThenSize&, int64[], native int) pop
    ldstr "LongThenSize"
    ldloc s ldc.i8 7 call int64 LongThenSize::labs(valuetype LongThenSize, int64)
    ldloc s ldc.r8 float64(7) call float64 LongThenSize::fabs(valuetype LongThenSize, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed RealThenSize extends [mscorlib]System.ValueType {
  .size 16
  .field public float64 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype RealThenSize&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype RealThenSize, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype RealThenSize, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype RealThenSize s)
    ldloca s ldarg words sizeof RealThenSize conv.i
    call native int RealThenSize::memcpy(valuetype RealThenSize&, int64[], native int) pop
    ldstr "RealThenSize"
    ldloc s ldc.i8 7 call int64 RealThenSize::labs(valuetype RealThenSize, int64)
    ldloc s ldc.r8 float64(7) call float64 RealThenSize::fabs(valuetype RealThenSize, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed SingleThenSize extends [mscorlib]System.ValueType {
  .size 12
  .field public float32 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype SingleThenSize&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype SingleThenSize, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype SingleThenSize, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype SingleThenSize s)
    ldloca s ldarg words sizeof SingleThenSize conv.i
    call native int SingleThenSize::memcpy(valuetype SingleThenSize&, int64[], native int) pop
    ldstr "SingleThenSize"
    ldloc s ldc.i8 7 call int64 SingleThenSize::labs(valuetype SingleThenSize, int64)
    ldloc s ldc.r8 float64(7) call float64 SingleThenSize::fabs(valuetype SingleThenSize, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed MixedThenSize extends [mscorlib]System.ValueType {
  .size 16
  .field public int32 f0
  .field public float32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype MixedThenSize&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype MixedThenSize, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype MixedThenSize, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype MixedThenSize s)
    ldloca s ldarg words sizeof MixedThenSize conv.i
    call native int MixedThenSize::memcpy(valuetype MixedThenSize&, int64[], native int) pop
    ldstr "MixedThenSize"
    ldloc s ldc.i8 7 call int64 MixedThenSize::labs(valuetype MixedThenSize, int64)
    ldloc s ldc.r8 float64(7) call float64 MixedThenSize::fabs(valuetype MixedThenSize, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed MixedOtherWay extends [mscorlib]System.ValueType {
  .size 16
  .field public float32 f0
  .field public int32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype MixedOtherWay&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype MixedOtherWay, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype MixedOtherWay, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype MixedOtherWay s)
    ldloca s ldarg words sizeof MixedOtherWay conv.i
    call native int MixedOtherWay::memcpy(valuetype MixedOtherWay&, int64[], native int) pop
    ldstr "MixedOtherWay"
    ldloc s ldc.i8 7 call int64 MixedOtherWay::labs(valuetype MixedOtherWay, int64)
    ldloc s ldc.r8 float64(7) call float64 MixedOtherWay::fabs(valuetype MixedOtherWay, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed LateReal extends [mscorlib]System.ValueType {
  .field [8] public float64 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype LateReal&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype LateReal, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype LateReal, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype LateReal s)
    ldloca s ldarg words sizeof LateReal conv.i
    call native int LateReal::memcpy(valuetype LateReal&, int64[], native int) pop
    ldstr "LateReal"
    ldloc s ldc.i8 7 call int64 LateReal::labs(valuetype LateReal, int64)
    ldloc s ldc.r8 float64(7) call float64 LateReal::fabs(valuetype LateReal, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed LateLong extends [mscorlib]System.ValueType {
  .field [8] public int64 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype LateLong&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype LateLong, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype LateLong, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype LateLong s)
    ldloca s ldarg words sizeof LateLong conv.i
    call native int LateLong::memcpy(valuetype LateLong&, int64[], native int) pop
    ldstr "LateLong"
    ldloc s ldc.i8 7 call int64 LateLong::labs(valuetype LateLong, int64)
    ldloc s ldc.r8 float64(7) call float64 LateLong::fabs(valuetype LateLong, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed LateSingle extends [mscorlib]System.ValueType {
  .field [4] public float32 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype LateSingle&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype LateSingle, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype LateSingle, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype LateSingle s)
    ldloca s ldarg words sizeof LateSingle conv.i
    call native int LateSingle::memcpy(valuetype LateSingle&, int64[], native int) pop
    ldstr "LateSingle"
    ldloc s ldc.i8 7 call int64 LateSingle::labs(valuetype LateSingle, int64)
    ldloc s ldc.r8 float64(7) call float64 LateSingle::fabs(valuetype LateSingle, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed Gap extends [mscorlib]System.ValueType {
  .field [0] public float32 f0
  .field [12] public float32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Gap&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Gap, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Gap, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Gap s)
    ldloca s ldarg words sizeof Gap conv.i
    call native int Gap::memcpy(valuetype Gap&, int64[], native int) pop
    ldstr "Gap"
    ldloc s ldc.i8 7 call int64 Gap::labs(valuetype Gap, int64)
    ldloc s ldc.r8 float64(7) call float64 Gap::fabs(valuetype Gap, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed Backwards extends [mscorlib]System.ValueType {
  .size 16
  .field [4] public float32 f0
  .field [0] public int32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Backwards&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Backwards, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Backwards, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Backwards s)
    ldloca s ldarg words sizeof Backwards conv.i
    call native int Backwards::memcpy(valuetype Backwards&, int64[], native int) pop
    ldstr "Backwards"
    ldloc s ldc.i8 7 call int64 Backwards::labs(valuetype Backwards, int64)
    ldloc s ldc.r8 float64(7) call float64 Backwards::fabs(valuetype Backwards, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed IntArray extends [mscorlib]System.ValueType {
  .size 12
  .field public int32 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype IntArray&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype IntArray, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype IntArray, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype IntArray s)
    ldloca s ldarg words sizeof IntArray conv.i
    call native int IntArray::memcpy(valuetype IntArray&, int64[], native int) pop
    ldstr "IntArray"
    ldloc s ldc.i8 7 call int64 IntArray::labs(valuetype IntArray, int64)
    ldloc s ldc.r8 float64(7) call float64 IntArray::fabs(valuetype IntArray, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed IntsThenSingle extends [mscorlib]System.ValueType {
  .field public valuetype IntArray f0
  .field public float32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype IntsThenSingle&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype IntsThenSingle, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype IntsThenSingle, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype IntsThenSingle s)
    ldloca s ldarg words sizeof IntsThenSingle conv.i
    call native int IntsThenSingle::memcpy(valuetype IntsThenSingle&, int64[], native int) pop
    ldstr "IntsThenSingle"
    ldloc s ldc.i8 7 call int64 IntsThenSingle::labs(valuetype IntsThenSingle, int64)
    ldloc s ldc.r8 float64(7) call float64 IntsThenSingle::fabs(valuetype IntsThenSingle, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed NestedTail extends [mscorlib]System.ValueType {
  .field public valuetype MixedThenSize f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype NestedTail&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype NestedTail, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype NestedTail, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype NestedTail s)
    ldloca s ldarg words sizeof NestedTail conv.i
    call native int NestedTail::memcpy(valuetype NestedTail&, int64[], native int) pop
    ldstr "NestedTail"
    ldloc s ldc.i8 7 call int64 NestedTail::labs(valuetype NestedTail, int64)
    ldloc s ldc.r8 float64(7) call float64 NestedTail::fabs(valuetype NestedTail, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed Twelve extends [mscorlib]System.ValueType {
  .size 12
  .field public float32 f0
  .field public int32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Twelve&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Twelve, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Twelve, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Twelve s)
    ldloca s ldarg words sizeof Twelve conv.i
    call native int Twelve::memcpy(valuetype Twelve&, int64[], native int) pop
    ldstr "Twelve"
    ldloc s ldc.i8 7 call int64 Twelve::labs(valuetype Twelve, int64)
    ldloc s ldc.r8 float64(7) call float64 Twelve::fabs(valuetype Twelve, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed GapInside extends [mscorlib]System.ValueType {
  .field public valuetype Twelve f0
  .field public float32 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype GapInside&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype GapInside, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype GapInside, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype GapInside s)
    ldloca s ldarg words sizeof GapInside conv.i
    call native int GapInside::memcpy(valuetype GapInside&, int64[], native int) pop
    ldstr "GapInside"
    ldloc s ldc.i8 7 call int64 GapInside::labs(valuetype GapInside, int64)
    ldloc s ldc.r8 float64(7) call float64 GapInside::fabs(valuetype GapInside, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed Packed extends [mscorlib]System.ValueType {
  .pack 1
  .field public int8 f0
  .field public float64 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Packed&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Packed, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Packed, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Packed s)
    ldloca s ldarg words sizeof Packed conv.i
    call native int Packed::memcpy(valuetype Packed&, int64[], native int) pop
    ldstr "Packed"
    ldloc s ldc.i8 7 call int64 Packed::labs(valuetype Packed, int64)
    ldloc s ldc.r8 float64(7) call float64 Packed::fabs(valuetype Packed, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed PackedAligned extends [mscorlib]System.ValueType {
  .pack 1
  .field public float64 f0
  .field public int8 f1
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype PackedAligned&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype PackedAligned, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype PackedAligned, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype PackedAligned s)
    ldloca s ldarg words sizeof PackedAligned conv.i
    call native int PackedAligned::memcpy(valuetype PackedAligned&, int64[], native int) pop
    ldstr "PackedAligned"
    ldloc s ldc.i8 7 call int64 PackedAligned::labs(valuetype PackedAligned, int64)
    ldloc s ldc.r8 float64(7) call float64 PackedAligned::fabs(valuetype PackedAligned, float64)
    call void show(string, int64, float64) ret
  }
}

.class explicit sealed Unaligned extends [mscorlib]System.ValueType {
  .field [1] public int32 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Unaligned&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Unaligned, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Unaligned, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Unaligned s)
    ldloca s ldarg words sizeof Unaligned conv.i
    call native int Unaligned::memcpy(valuetype Unaligned&, int64[], native int) pop
    ldstr "Unaligned"
    ldloc s ldc.i8 7 call int64 Unaligned::labs(valuetype Unaligned, int64)
    ldloc s ldc.r8 float64(7) call float64 Unaligned::fabs(valuetype Unaligned, float64)
    call void show(string, int64, float64) ret
  }
}

.class sequential sealed Large extends [mscorlib]System.ValueType {
  .size 24
  .field public float64 f0
  .method public static pinvokeimpl("libc.so.6") native int memcpy(valuetype Large&, int64[], native int)
    preservesig { }
  .method public static pinvokeimpl("libc.so.6") int64 labs(valuetype Large, int64) preservesig { }
  .method public static pinvokeimpl("libm.so.6") float64 fabs(valuetype Large, float64) preservesig { }
  .method public static void probe(int64[] words) {
    .locals init (valuetype Large s)
    ldloca s ldarg words sizeof Large conv.i
    call native int Large::memcpy(valuetype Large&, int64[], native int) pop
    ldstr "Large"
    ldloc s ldc.i8 7 call int64 Large::labs(valuetype Large, int64)
    ldloc s ldc.r8 float64(7) call float64 Large::fabs(valuetype Large, float64)
    call void show(string, int64, float64) ret
  }
}

.method static void main() {
  .entrypoint
  ldc.i4.3 newarr [mscorlib]System.Int64
  dup ldc.i4.0 ldc.i8 1 stelem.i8
  dup ldc.i4.1 ldc.i8 2 stelem.i8
  dup call void LongThenSize::probe(int64[])
  dup call void RealThenSize::probe(int64[])
  dup call void SingleThenSize::probe(int64[])
  dup call void MixedThenSize::probe(int64[])
  dup call void MixedOtherWay::probe(int64[])
  dup call void LateReal::probe(int64[])
  dup call void LateLong::probe(int64[])
  dup call void LateSingle::probe(int64[])
  dup call void Gap::probe(int64[])
  dup call void Backwards::probe(int64[])
  dup call void IntArray::probe(int64[])
  dup call void IntsThenSingle::probe(int64[])
  dup call void NestedTail::probe(int64[])
  dup call void Twelve::probe(int64[])
  dup call void GapInside::probe(int64[])
  dup call void Packed::probe(int64[])
  dup call void PackedAligned::probe(int64[])
  dup call void Unaligned::probe(int64[])
  dup call void Large::probe(int64[])
  pop ret
}
