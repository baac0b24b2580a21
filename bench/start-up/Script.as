trace("hello");
