// An exception whose message throws is still reported.
.class Shy extends System.Exception {
  .method void .ctor() { ldarg 0 call instance void System.Exception::.ctor() }
  .method virtual string get_Message() { ldnull throw }
}
.method static void main() { .entrypoint newobj void Shy::.ctor() throw }
// stderr-has: Unhandled exception. Shy
