// A trace survives a rethrow and a failed initialiser.
.class A {
  .field static int32 n
  .method static void .cctor() { call void deep() }
}
.method static void deep() { ldnull throw }
.method static void main() {
  .entrypoint
  .try { ldsfld int32 A::n pop leave end }
  catch object { pop rethrow }
end:
}
// stderr: The type initializer for 'A' threw an exception.
// stderr:  ---> System.NullReferenceException: Object reference not set to an instance of an object.
// stderr:    at deep
// stderr:    at A::.cctor
