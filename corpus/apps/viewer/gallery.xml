<?xml version="1.0" encoding="utf-8"?>
<gallery>
	<picture title="Dawn" source="pictures/dawn.png" thumbnail="pictures/dawn-small.jpg"/>
	<picture title="Noon" source="pictures/noon.png" thumbnail="pictures/noon-small.jpg"/>
	<picture title="Dunes" source="pictures/dunes.png" thumbnail="pictures/dunes-small.jpg"/>
	<picture title="Dusk" source="pictures/dusk.png" thumbnail="pictures/dusk-small.jpg"/>
	<picture title="Night" source="pictures/night.png" thumbnail="pictures/night-small.jpg"/>
</gallery>
