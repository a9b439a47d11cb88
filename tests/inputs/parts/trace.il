// A long method whose class has an initialiser, and which throws from its last part.
.class A {
  .method static void .cctor() { ldstr "ready" call void System.Console::Write(string) }
  .method static void fail() { /* long */ /* long */ ldnull throw }
}

.method static void main() {
  .entrypoint
  call void A::fail()
}
