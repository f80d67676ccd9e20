/** DEMs, TINs, surveys and prepared terrains as the engine's surfaces. */
package org.ridgeline.process.terrain;
