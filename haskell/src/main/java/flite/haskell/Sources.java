package flite.haskell;

import java.util.Optional;

/** Where the modules and included files of a program come from. */
public interface Sources {
  Sources NONE = path -> Optional.empty();

  /** Returns the bytes of a file, or nothing if there is no such file. */
  Optional<byte[]> read(String path);
}
