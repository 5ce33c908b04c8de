require("./launch.cjs").worker();
