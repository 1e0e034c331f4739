// Prints the colours that ImageJ reads from each lookup table.
public class ReadLut {
    public static void main(String[] files) {
        for (String file : files) {
            var table = ij.plugin.LutLoader.openLut(file);
            for (int k = 0; k < 256; k++) System.out.printf("#%06x ", table.getRGB(k) & 0xffffff);
            System.out.println();
        }
    }
}
