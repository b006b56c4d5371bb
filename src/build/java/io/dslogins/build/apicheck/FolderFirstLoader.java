package io.dslogins.build.apicheck;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Loads another build of the library beside the one on the class path. */
public final class FolderFirstLoader extends URLClassLoader {
  public FolderFirstLoader(Path... folders) throws IOException {
    super(new URL[0], FolderFirstLoader.class.getClassLoader());
    for (Path folder : folders) {
      addURL(folder.toUri().toURL());
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    return findResource(name.replace('.', '/') + ".class") == null
        ? super.loadClass(name, resolve)
        : findClass(name);
  }
}
