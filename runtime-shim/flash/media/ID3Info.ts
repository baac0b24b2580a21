import { declareClass } from "../../as3/classes/declareClass.js";

export class ID3Info {
  [name: string]: any;

  album: string = null;
  artist: string = null;
  comment: string = null;
  genre: string = null;
  songName: string = null;
  track: string = null;
  year: string = null;

  static {
    declareClass(this, "flash.media::ID3Info", {
      dynamic: true,
      final: true,
      members: {
        album: "String",
        artist: "String",
        comment: "String",
        genre: "String",
        songName: "String",
        track: "String",
        year: "String",
      },
    });
  }
}
