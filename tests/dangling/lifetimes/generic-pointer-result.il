// A pointer to a type that may hold no pointer can come from any argument.
// frame: leak<int32>
.typedef .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() as ByRefLike

.class value Box<byreflike T> { ByRefLike .field !T item }
.class value Shelf { .field Box<int32> box }
.class interface IFind<byreflike T> { .method abstract virtual Box<!T>& find(Shelf&) { } }
.class Finder implements IFind<int32> {
  .method virtual Box<int32>& find(Shelf& s) { ldarg s ldflda Box<int32> Shelf::box }
}
.method static Box<!!T>& leak<byreflike T>(IFind<!!T> finder) {
  .locals (Shelf s)
  ldarg finder ldloca s callvirt Box<!0>& IFind<!!T>::find(Shelf&) ret // error: good-methods
}
.method static int32 main() {
  .entrypoint
  newobj void Finder::.ctor() call Box<!!0>& leak<int32>(IFind<!!0>) ldfld !0 Box<int32>::item
}
