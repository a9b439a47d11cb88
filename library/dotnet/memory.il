// Moving and clearing memory, and the collector, which needs no barriers and never moves an object.

.class System.SpanHelpers {
  .method static void Memmove(uint8&, uint8&, native uint) { ARGS3 cpblk }
  .method static void ClearWithoutReferences(uint8&, native uint) { ldarg 0 ldc.i4 0 ldarg 1 initblk }
  .method static void ClearWithReferences(native int&, native uint) {
    ldarg 0 ldc.i4 0 ldarg 1 sizeof native int mul initblk
  }
}

.class System.Buffer {
  .method static void BulkMoveWithWriteBarrier(uint8&, uint8&, native uint) { ARGS3 cpblk }
}

.class System.Runtime.InteropServices.MemoryMarshal {
  .method static !!T& GetArrayDataReference<T>(!!T[]) {
    ldarg 0 ldlen pop // which tests it for null
    ldarg 0 ldflda uint8 System.Runtime.CompilerServices.RawArrayData::Data
  }
  .method static uint8& GetArrayDataReference(ARRAY) {
    ldarg 0 ldlen pop
    ldarg 0 call uint8& bil_array_elements(ARRAY)
  }
}

// Each has a vector's header, so their order matters.
.class System.Runtime.CompilerServices.RawArrayData {
  .field uint32 Length
  .field uint32 Padding
  .field uint8 Data
}

.class System.GC {
  .method static !!T[] AllocateUninitializedArray<T>(int32, bool) { ldarg 0 newarr !!T }
  .method static !!T[] AllocateArray<T>(int32, bool) { ldarg 0 newarr !!T }
  .method static void KeepAlive(object) { .native bil_keep_alive }
  .method static void SuppressFinalize(object) { }
  .method static void ReRegisterForFinalize(object) { }
  .method static void WaitForPendingFinalizers() { }
  .method static void AddMemoryPressure(int64) { }
  .method static void RemoveMemoryPressure(int64) { }

  // There are no generations, so every collection counts for each of .NET's three.
  .method static void Collect() { .native bil_collect }
  .method static void _Collect(int32, int32, bool) { call void System.GC::Collect() }
  .method static int32 GetMaxGeneration() { ldc.i4 2 }
  .method static int32 GetGenerationInternal(object) { ldc.i4 0 }
  .method static int32 _CollectionCount(int32, int32) { call int32 bil_collection_count() }
  .method static int64 GetTotalMemory(bool collects) {
    WHEN(ldarg collects, call void System.GC::Collect())
    call int64 bil_total_memory()
  }
  .method static int64 GetTotalAllocatedBytes(bool) { call int64 bil_allocated_bytes() }
  .method static int64 GetAllocatedBytesForCurrentThread() { .native bil_allocated_bytes }
}

// The shared pool would need finalisers, thread statics and the collector's statistics. This one keeps the
// latest array that it has been given back.
#define POOL System.Buffers.ArrayPool`1<!T>
#define SIMPLE_POOL System.Buffers.SimplePool`1<!T>
.class private sealed beforefieldinit System.Buffers.SimplePool`1<T> extends POOL {
  .field static POOL shared
  .field !T[] spare
  .method static void .cctor() {
    newobj void SIMPLE_POOL::.ctor() stsfld System.Buffers.ArrayPool`1<!0> SIMPLE_POOL::shared
  }
  .method void .ctor() { }

  .method virtual !T[] Rent(int32 length) {
    .locals (!T[] spare)
    WHEN(ldarg length IS_NEGATIVE, THROW(ArgumentOutOfRangeException, "minimumLength"))
    ldarg 0 ldfld !0[] SIMPLE_POOL::spare stloc spare
    WHEN(ldloc spare, UNLESS(ldloc spare LENGTH ldarg length clt,
      ldarg 0 ldnull stfld !0[] SIMPLE_POOL::spare
      ldloc spare ret))
    ldarg length call int32 SIMPLE_POOL::Rounded(int32) newarr !T
  }

  // To a power of two from 16, as .NET's pool does.
  .method static int32 Rounded(int32 length) {
    .locals (int32 size)
    WHEN(ldarg length BETWEEN(1, 0x40000000) NOT, ldarg length ret)
    ldc.i4 16 stloc size
    WHILE(ldloc size ldarg length clt, ldloc size ldc.i4 1 shl stloc size)
    ldloc size
  }

  .method virtual void Return(!T[] array, bool clears) {
    UNLESS(ldarg array, THROW(ArgumentNullException, "array"))
    WHEN(ldarg clears, ldarg array call void ARRAY::Clear(ARRAY))
    ldarg 0 ldarg array stfld !0[] SIMPLE_POOL::spare
  }
}

.class System.Buffers.ArrayPool`1<T> {
  .method static void .cctor() { }
  .method static POOL get_Shared() { ldsfld System.Buffers.ArrayPool`1<!0> SIMPLE_POOL::shared }
}
