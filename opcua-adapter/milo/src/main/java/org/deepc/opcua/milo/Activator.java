package org.deepc.opcua.milo;

import org.eclipse.milo.opcua.stack.core.Stack;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Ends Milo's shared threads with the bundle. They would keep all of its classes loaded. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    // Milo starts each when it is first needed.
  }

  @Override
  public void stop(BundleContext context) {
    Stack.releaseSharedResources();
  }
}
