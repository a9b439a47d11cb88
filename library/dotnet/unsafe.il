// System.Runtime.CompilerServices.Unsafe, whose methods C# cannot write.

#define MOVES(Name, operation, Offset, scale) \
  .method static !!T& Name<T>(!!T&, Offset) { ARGS2 scale operation }
#define ELEMENTS conv.i sizeof !!T mul
#define BLOCKS(Name, Pointer) \
  .method static void CopyBlock##Name(Pointer, Pointer, uint32) { ARGS3 cpblk } \
  .method static void InitBlock##Name(Pointer, uint8, uint32) { ARGS3 initblk }
#define UNALIGNED(Pointer) \
  .method static !!T ReadUnaligned<T>(Pointer) { ldarg 0 unaligned. 1 ldobj !!T } \
  .method static void WriteUnaligned<T>(Pointer, !!T) { ARGS2 unaligned. 1 stobj !!T }

.class System.Runtime.CompilerServices.Unsafe {
  .method static void* AsPointer<T>(!!T&) { ldarg 0 conv.u }
  .method static !!T As<T>(object) { ldarg 0 }
  .method static !!U& As<T, U>(!!T&) { ldarg 0 }
  .method static !!T& AsRef<T>(!!T&) { ldarg 0 }
  .method static !!T& Unbox<T>(object) { ldarg 0 unbox !!T }
  .method static void SkipInit<T>(!!T&) { }

  MOVES(Add, add, int32, ELEMENTS)
  MOVES(Add, add, native int, ELEMENTS)
  MOVES(Add, add, native uint, ELEMENTS)
  MOVES(Subtract, sub, int32, ELEMENTS)
  MOVES(Subtract, sub, native int, ELEMENTS)
  MOVES(Subtract, sub, native uint, ELEMENTS)
  MOVES(AddByteOffset, add, native int, )
  MOVES(AddByteOffset, add, native uint, )
  MOVES(SubtractByteOffset, sub, native int, )
  MOVES(SubtractByteOffset, sub, native uint, )
  .method static void* Add<T>(void*, int32) { ARGS2 ELEMENTS add }
  .method static void* Subtract<T>(void*, int32) { ARGS2 ELEMENTS sub }

  .method static native int ByteOffset<T>(!!T& origin, !!T& target) { ldarg target ldarg origin sub }
  .method static bool AreSame<T>(!!T&, !!T&) { ARGS2 ceq }
  .method static bool IsAddressGreaterThan<T>(!!T&, !!T&) { ARGS2 cgt.un }
  .method static bool IsAddressLessThan<T>(!!T&, !!T&) { ARGS2 clt.un }
  .method static bool IsNullRef<T>(!!T&) { ldarg 0 ldnull ceq }

  .method static void Copy<T>(void*, !!T&) { ARGS2 cpobj !!T }
  .method static void Copy<T>(!!T&, void*) { ARGS2 cpobj !!T }
  BLOCKS(, void*)
  BLOCKS(, uint8&)
  BLOCKS(Unaligned, void*)
  BLOCKS(Unaligned, uint8&)
  UNALIGNED(void*)
  UNALIGNED(uint8&)
}
