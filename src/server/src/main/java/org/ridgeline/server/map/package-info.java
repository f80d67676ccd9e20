/** What the map page is made of and draws on: its files, tiles of relief and roads, and facts about places. */
package org.ridgeline.server.map;
