/* Ember's colours. Define EMBER_LIGHT before including this file for the light ones. */

#ifdef EMBER_LIGHT
#define paper   #fbf3e6
#define panel   #e8d9c2
#define ink     #3a2c24
#define faint   #8c7765
#define flame   #b4470f
#define moss    #55701f
#else
#define paper   #241c19
#define panel   #453630
#define ink     #eedfc8
#define faint   #a08b78
#define flame   #f2913d
#define moss    #adc178
#endif

#define accent  flame
